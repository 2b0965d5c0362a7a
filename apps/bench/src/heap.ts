import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

function liveBytes(): number {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
  return process.memoryUsage().heapUsed;
}

/** What `make` returns, and the memory that it holds. */
export function weigh<T>(make: () => T): { value: T; bytes: number } {
  const before = liveBytes();
  const value = make();
  return { value, bytes: liveBytes() - before };
}
