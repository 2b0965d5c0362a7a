import { type Ends, PathStatus } from '@polystrata/tracker';
import { looksSingular, slicedSystem } from './filters.ts';
import type { Job } from '../job.ts';
import { type Plan, shortcutPlan, soundPlan } from '../plan/planner.ts';
import { type Batch, trackBatches } from '../track/passes.ts';

/** A short cut is tried on one batch, then on this many, about 500 paths, before it is taken. */
const PILOT_BATCHES = 8;

/** How a solve begins. */
export interface Opening {
  readonly sound: Plan;
  /** A short cut whose first batches, the pilot, lost no path. */
  readonly shortcut: Plan | null;
  readonly pilot: readonly Batch[];
}

/**
 * Whether every end is a simple root on the torus. If they are as many as a positive mixed volume,
 * Bernstein's second theorem leaves no other zero on the toric variety of the supports, and affine
 * space maps to that variety when each support holds the origin.
 */
export function allRegular(job: Job, ends: Ends): boolean {
  const sliced = slicedSystem(job, job.form.lowestRank);
  const simple = (status: number, path: number): boolean =>
    status === PathStatus.regular && !looksSingular(sliced, ends, path);
  return ends.status.every(simple) && ends.points.every((part, k) => part !== 0 || ends.points[k ^ 1] !== 0);
}

/** Depends on the seed alone, so that all shares of a job open alike. */
export async function opening(job: Job): Promise<Opening> {
  const sound = await soundPlan(job);
  const shortcut = await shortcutPlan(job, sound);
  const pilot: Batch[] = [];
  for (const before of shortcut ? [1, PILOT_BATCHES] : []) {
    await trackBatches(
      job,
      shortcut!,
      { before, done: [...pilot] },
      (batch, index) => (pilot[index] = batch),
    );
    if (job.session.aborted) break;
    if (!pilot.every(({ ends }) => allRegular(job, ends))) return { sound, shortcut: null, pilot: [] };
  }
  return { sound, shortcut, pilot };
}
