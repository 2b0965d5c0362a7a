import { type Format, InputError, LIMITS, type System, parseSystem } from '@polystrata/polynomial';
import type { PlanOptions } from '@polystrata/stratified';
import { UsageError } from './errors.ts';
import { displayName, readBytes } from './files.ts';
import type { Flags } from './flags.ts';

/** UTF-32 takes four bytes a character. The reader applies the exact limit. */
const MAX_INPUT_BYTES = 4 * LIMITS.inputSize + 4;

/** Reports what the library finds wrong with some input as a usage error that names its source. */
export function locating<T>(source: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new UsageError(`${source}: ${error.message}`) : error;
  }
}

export function readSystem(path: string, format: Format | undefined): System {
  const bytes = readBytes(path, MAX_INPUT_BYTES);
  if (bytes.subarray(0, 200).includes('"polystrata-result/')) {
    throw new UsageError(`${displayName(path)} is a saved result, not a system. See polystrata show --help.`);
  }
  return locating(displayName(path), () => parseSystem(bytes, { format }));
}

export function planOptionsOf(flags: Flags): PlanOptions {
  const { torus, slices, shift, seed } = flags;
  return { torus, slices, shift, seed, maxDim: flags['max-dim'], maxPaths: flags['max-paths'] };
}
