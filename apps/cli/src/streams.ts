import { fstatSync, writeSync } from 'node:fs';
import { EnvironmentError, causeOf, codeOf } from './errors.ts';

export const STDOUT = 1;
export const STDERR = 2;
type Standard = typeof STDOUT | typeof STDERR;

/** Text that is made as it is written, so that a large result is never one string. */
export type Pieces = Iterable<string>;

const CHUNK_LENGTH = 1 << 16;

/** Blocks while a non-blocking descriptor is not ready. */
export function whenReady<T>(operation: () => T): T {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function writeBytes(descriptor: number, bytes: Uint8Array): void {
  let written = 0;
  while (written < bytes.length) written += whenReady(() => writeSync(descriptor, bytes, written));
}

function* chunks(pieces: Pieces): Pieces {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

export function writePieces(descriptor: number, pieces: Pieces): void {
  for (const chunk of chunks(pieces)) writeBytes(descriptor, Buffer.from(chunk));
}

/** The stream, if it is a terminal. Node's streams take milliseconds to set up, so pipes and files go without. */
export function terminal(descriptor: Standard): NodeJS.WriteStream | undefined {
  if (!fstatSync(descriptor).isCharacterDevice()) return undefined;
  const stream = descriptor === STDOUT ? process.stdout : process.stderr;
  return stream.isTTY ? stream : undefined;
}

function send(descriptor: Standard, pieces: Pieces): void {
  const stream = terminal(descriptor);
  if (stream) for (const chunk of chunks(pieces)) stream.write(chunk);
  else writePieces(descriptor, pieces);
}

/** Writes to standard output. A reader that has gone away, as `head` does, is no error. */
export function print(pieces: Pieces): void {
  try {
    send(STDOUT, pieces);
  } catch (error) {
    const code = codeOf(error);
    if (code === 'EPIPE' || code === 'ECONNRESET') return;
    throw code ? new EnvironmentError(`cannot write to standard output: ${causeOf(error)}`) : error;
  }
}

/** Tells the user something on standard error. Control characters, which input may hold, are defused. */
export function note(message: string): void {
  const text = message.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
  try {
    send(STDERR, [`polystrata: ${text}\n`]);
  } catch {
    // There is nowhere left to report it, and the result matters more.
  }
}
