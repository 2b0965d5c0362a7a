import { constants } from 'node:os';

/** A terminal and the package manager that runs us may both pass on one key press. */
const ECHO_MILLISECONDS = 500;

/** Ctrl-C, or a scheduler's SIGTERM, aborts the work. A second one ends the process at once. */
export async function interruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let firstAt = Infinity;
  const stop = (name: 'SIGINT' | 'SIGTERM'): void => {
    if (performance.now() - firstAt > ECHO_MILLISECONDS) process.exit(128 + constants.signals[name]);
    firstAt = Math.min(firstAt, performance.now());
    controller.abort();
  };
  // The listeners stay, so that the echo of an interruption cannot cut the writing of its result.
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return work(controller.signal);
}
