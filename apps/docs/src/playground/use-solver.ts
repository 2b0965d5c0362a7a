import type { Progress } from '@polystrata/stratified';
import { onUnmounted, type ShallowRef, shallowRef } from 'vue';
import type { Answer, Job, Pictures, Reply, Request } from './messages.ts';

/** A worker that has not answered a cancellation by now is busy in one long step, and is ended. */
const CANCEL_GRACE_MS = 2000;

export interface Run {
  readonly job: Job;
  readonly state: 'running' | 'cancelling' | 'cancelled' | 'answered' | 'refused';
  readonly progress?: Progress;
  readonly answer?: Answer;
  readonly pictures?: Pictures;
  readonly tooLarge?: { readonly paths: number; readonly exact: boolean };
  readonly error?: string;
}

export interface Solver {
  readonly run: ShallowRef<Run | null>;
  start(job: Job): void;
  cancel(): void;
}

/** Runs one job at a time in a worker, which is kept between jobs for its compiled kernels. */
export function useSolver(): Solver {
  const run = shallowRef<Run | null>(null);
  let worker: Worker | null = null;
  let busy = false;
  let deadline: ReturnType<typeof setTimeout> | undefined;

  const update = (changes: Partial<Run>): void => void (run.value = { ...run.value!, ...changes });
  const post = (request: Request): void => worker?.postMessage(request);

  function discardWorker(): void {
    clearTimeout(deadline);
    if (worker !== null) worker.onmessage = worker.onerror = null;
    worker?.terminate();
    worker = null;
    busy = false;
  }

  function receive({ data }: MessageEvent<Reply>): void {
    if (data.type === 'progress') return update({ progress: data.progress });
    clearTimeout(deadline);
    if (data.type === 'answer') return update({ state: 'answered', answer: data.answer });
    busy = false;
    if (data.type === 'pictures') update({ pictures: data.pictures });
    else if (data.type === 'too-large') update({ state: 'refused', tooLarge: data });
    else update({ state: 'refused', error: data.message });
  }

  function start(job: Job): void {
    if (busy) discardWorker();
    worker ??= new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = receive;
    worker.onerror = ({ message }) => {
      discardWorker();
      update({ state: 'refused', error: message || 'The solver could not be loaded. Reload the page.' });
    };
    busy = true;
    run.value = { job, state: 'running' };
    post({ type: 'solve', job });
  }

  function cancel(): void {
    if (run.value?.state !== 'running') return;
    update({ state: 'cancelling' });
    post({ type: 'cancel' });
    deadline = setTimeout(() => {
      discardWorker();
      update({ state: 'cancelled' });
    }, CANCEL_GRACE_MS);
  }

  onUnmounted(discardWorker);
  return { run, start, cancel };
}
