import { MAX_DRAWN_PATHS, plotCurves, plotPaths, plotPolygon, plotRoots } from '@polystrata/plot';
import { parseSystem } from '@polystrata/polynomial';
import { type JobSize, type PathEvent, solve, TooManyPathsError } from '@polystrata/stratified';
import { createCpuTracker, type Tracker } from '@polystrata/tracker';
import type { Job, Reply, Request } from './messages.ts';

const PROGRESS_INTERVAL_MS = 80;
const MOST_ROOT_PICTURES = 16;

const send = (reply: Reply): void => self.postMessage(reply);

async function withGpu(cpu: Tracker, job: Job, size: JobSize, notes: string[]): Promise<Tracker> {
  if (job.backend === 'cpu' || (job.backend === 'auto' && !('gpu' in navigator))) return cpu;
  const { createAutoTracker, createGpuTracker } = await import('@polystrata/tracker-gpu');
  const options = { onFallback: (reason: string) => void notes.push(reason) };
  return job.backend === 'gpu' ? createGpuTracker(cpu, options) : createAutoTracker(cpu, size, options);
}

async function run(job: Job, signal: AbortSignal): Promise<void> {
  const started = performance.now();
  const system = parseSystem(job.system);
  const paths: PathEvent[] = [];
  const notes: string[] = [];
  let reported = started;
  let tracker = createCpuTracker();
  const result = await solve(system, {
    torus: job.torus || undefined,
    seed: job.seed.trim() === '' ? undefined : Number(job.seed),
    maxPaths: job.maxPaths,
    signal,
    tracker: async (size) => (tracker = await withGpu(tracker, job, size, notes)),
    onPath: (event) => void (event.path < MAX_DRAWN_PATHS && paths.push(event)),
    onProgress(progress) {
      if (performance.now() - reported < PROGRESS_INTERVAL_MS) return;
      reported = performance.now();
      send({ type: 'progress', progress });
    },
  }).finally(() => tracker.close());
  send({ type: 'answer', answer: { result, seconds: (performance.now() - started) / 1000, notes } });
  const pictures = {
    curves: plotCurves(result),
    paths: plotPaths(result, paths),
    roots: result.variables.slice(0, MOST_ROOT_PICTURES).map((variable) => plotRoots(result, { variable })),
    polygon: plotPolygon(system, { seed: result.seed }),
  };
  send({ type: 'pictures', pictures });
}

let controller = new AbortController();

self.onmessage = ({ data }: MessageEvent<Request>) => {
  if (data.type === 'cancel') return controller.abort();
  controller = new AbortController();
  run(data.job, controller.signal).catch((error: unknown) =>
    send(
      error instanceof TooManyPathsError
        ? { type: 'too-large', paths: error.paths, exact: error.exact }
        : { type: 'error', message: error instanceof Error ? error.message : String(error) },
    ),
  );
};
