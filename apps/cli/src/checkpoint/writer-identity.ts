import { closeSync, fstatSync, openSync, readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../errors.ts';

/** The process that appends to a record. */
export interface Writer {
  readonly host: string;
  readonly pid: number;
  /** Tells it from a later process with the same number, where the system allows. */
  readonly birth?: string;
}

/** A live writer touches its record this often. */
export const HEARTBEAT_MILLISECONDS = 2000;
/** Five missed beats. Taking a live writer for dead only repeats its work, so this can be short. */
const SILENCE_MILLISECONDS = 5 * HEARTBEAT_MILLISECONDS;
const POLL_MILLISECONDS = 200;

/** On Linux, the boot and the start time of a process, or `ended` if it awaits only its parent. */
function birthOf(pid: number): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'latin1').trim();
    return fields[0] === 'Z' ? 'ended' : `${boot}/${fields[19]}`;
  } catch {
    return undefined;
  }
}

export function thisWriter(): Writer {
  return { host: hostname(), pid: process.pid, birth: birthOf(process.pid) };
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** Opening the file makes a network file system drop its cached times. */
function touchedAt(path: string): number {
  const descriptor = openSync(path, 'r');
  const { mtimeMs } = fstatSync(descriptor);
  closeSync(descriptor);
  return mtimeMs;
}

async function hasHeartbeat(path: string): Promise<boolean> {
  const last = touchedAt(path);
  const deadline = Math.min(last, Date.now()) + SILENCE_MILLISECONDS;
  while (Date.now() < deadline) {
    await sleep(POLL_MILLISECONDS);
    if (touchedAt(path) !== last) return true;
  }
  return false;
}

/** Whether the writer of a record that was not closed still runs. On another host, only its heartbeat can tell. */
export async function isAlive(writer: Writer, path: string): Promise<boolean> {
  if (writer.host === hostname()) {
    if (!exists(writer.pid)) return false;
    const birth = birthOf(writer.pid);
    if (birth !== undefined && writer.birth !== undefined) return birth === writer.birth;
  }
  return hasHeartbeat(path);
}
