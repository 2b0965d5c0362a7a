import { createRequire } from 'node:module';
import type { Progress } from '@polystrata/stratified';

/** Late enough that the workers have started: a changed V8 flag makes new ones refuse the saved bytecode. */
const LARGE_JOB_PATHS = 5000;

/**
 * While a large result is built, all new objects survive, and V8 answers by growing its young
 * generation to 130 MB. This observer stops that growth once a job has proved large.
 */
export function youngGenerationGuard(): (progress: Progress) => void {
  let stopped = false;
  return ({ phase, done }) => {
    if (stopped || phase === 'plan' || done < LARGE_JOB_PATHS) return;
    stopped = true;
    // Loaded only now, since it takes milliseconds.
    const v8: typeof import('node:v8') = createRequire(import.meta.url)('node:v8');
    v8.setFlagsFromString('--semi-space-growth-factor=1');
  };
}
