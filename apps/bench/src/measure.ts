import type { Run } from './process.ts';
import type { Settings } from './settings.ts';

export type Timed = Omit<Run, 'output'>;

/** Repeated runs of one command. */
export interface Measurement<T extends Timed = Timed> {
  /** The median. If `isLowerBound`, a run that it rests on was stopped at the limit. */
  readonly seconds: number;
  readonly isLowerBound: boolean;
  /** The largest over all runs. */
  readonly peakBytes: number | null;
  readonly runs: number;
  /** The run of median time; of two, the faster. */
  readonly typical: T;
}

export function summarize<T extends Timed>(runs: readonly T[]): Measurement<T> {
  const sorted = runs.toSorted((a, b) => a.seconds - b.seconds);
  const [lower, upper] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  const peaks = runs.flatMap((run) => run.peakBytes ?? []);
  return {
    seconds: (lower.seconds + upper.seconds) / 2,
    isLowerBound: upper.stopped,
    peakBytes: peaks.length > 0 ? Math.max(...peaks) : null,
    runs: runs.length,
    typical: lower,
  };
}

/** Runs at least once, and again while another run is likely to fit the budget. */
export async function measure<T extends Timed>(
  label: string,
  { repeats, budget, log }: Pick<Settings, 'repeats' | 'budget' | 'log'>,
  runOnce: (index: number) => Promise<T>,
): Promise<Measurement<T>> {
  const runs: T[] = [];
  let spent = 0;
  do {
    runs.push(await runOnce(runs.length));
    spent += runs[runs.length - 1].seconds;
  } while (runs.length < repeats && spent + spent / runs.length <= budget && !runs[runs.length - 1].stopped);
  log(`${label}: ${runs.map((run) => (run.stopped ? '>' : '') + run.seconds.toFixed(2)).join(' ')} s`);
  return summarize(runs);
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
