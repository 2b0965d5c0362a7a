import type { Progress } from '@polystrata/stratified';
import type { ProgressBar } from './progress-bar.ts';
import { STDERR, terminal } from './streams.ts';

/** A job shorter than this shows no bar and does not load one. */
const DELAY_MILLISECONDS = 250;

/** Shows what `work` reports while it runs, if standard error is a terminal. */
export async function withProgress<T>(
  work: (report?: (progress: Progress) => void) => Promise<T>,
): Promise<T> {
  const stream = process.env.TERM === 'dumb' ? undefined : terminal(STDERR);
  if (!stream) return work();
  let latest: Progress = { phase: 'plan', rank: null, done: 0, total: null, roots: 0 };
  let bar: ProgressBar | undefined;
  let over = false;
  const timer = setTimeout(async () => {
    const { startProgressBar } = await import('./progress-bar.ts');
    if (!over) bar = startProgressBar(stream, latest);
  }, DELAY_MILLISECONDS);
  try {
    return await work((progress) => {
      latest = progress;
      bar?.update(progress);
    });
  } finally {
    over = true;
    clearTimeout(timer);
    bar?.stop();
  }
}
