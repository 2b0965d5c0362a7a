import type { JobSize } from '@polystrata/stratified';
import { type Tracker, createCpuTracker } from '@polystrata/tracker';
import { UsageError } from './errors.ts';
import type { Flags } from './flags.ts';
import { note } from './streams.ts';

export type TrackerFactory = (size: JobSize) => Promise<Tracker>;

/** Far below what `auto` sends to a GPU. A smaller job does not even load the code that decides. */
const FEWEST_PATHS_TO_ASK = 5000;

const onFallback = (reason: string): void => note(`the CPU takes over from the GPU: ${reason}`);

async function gpuTracker(cpu: Tracker): Promise<Tracker> {
  const { NoAdapterError, createGpuTracker } = await import('@polystrata/tracker-gpu');
  try {
    return await createGpuTracker(cpu, { onFallback });
  } catch (error) {
    if (!(error instanceof NoAdapterError)) throw error;
    throw new UsageError(
      `--backend gpu: ${error.message.replace(/\.$/, '')}. See polystrata doctor, or use --backend cpu.`,
    );
  }
}

/** Runs `work` with the back end that the flags choose, and releases it. */
export async function withBackend<T>(
  flags: Flags,
  work: (tracker: TrackerFactory) => Promise<T>,
): Promise<T> {
  const { backend = 'auto', threads } = flags;
  let tracker = createCpuTracker({ threads });
  try {
    if (backend === 'gpu') tracker = await gpuTracker(tracker);
    return await work(async (size) => {
      if (backend !== 'auto' || size.paths < FEWEST_PATHS_TO_ASK) return tracker;
      const { createAutoTracker } = await import('@polystrata/tracker-gpu');
      tracker = await createAutoTracker(tracker, size, { onFallback });
      return tracker;
    });
  } finally {
    await tracker.close();
  }
}
