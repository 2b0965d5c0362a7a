import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError, causeOf } from '../errors.ts';
import type { Shard } from '../flags.ts';

/**
 * A job's work has parts: its shards, and the whole run. Each attempt at a part appends to a new
 * file, so no file ever has two writers or needs repair, even when a node is wrongly taken for dead.
 */
export interface RecordName {
  readonly path: string;
  readonly part: string;
  /** From 1. */
  readonly attempt: number;
  readonly shard?: Shard;
}

export const WHOLE_RUN = 'solve';

export function partOf({ index, count }: Shard): string {
  return `shard-${index}-of-${count}`;
}

export function recordPath(folder: string, part: string, attempt: number): string {
  return join(folder, `${part}.${attempt}.record`);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    throw new UsageError(`cannot read the checkpoint folder ${folder}: ${causeOf(error)}`);
  }
}

/** The folder's records, earlier attempts first. */
export function listRecords(folder: string): RecordName[] {
  return namesIn(folder)
    .flatMap((name) => {
      const [, part, index, count, attempt] =
        /^(solve|shard-(\d+)-of-(\d+))\.(\d+)\.record$/.exec(name) ?? [];
      if (part === undefined) return [];
      const shard = index === undefined ? undefined : { index: Number(index), count: Number(count) };
      return [{ path: join(folder, name), part, attempt: Number(attempt), shard }];
    })
    .sort((a, b) => a.attempt - b.attempt);
}
