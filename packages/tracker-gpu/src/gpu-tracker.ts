import type { Tracker } from '@polystrata/tracker';
import { validateLeg } from '@polystrata/tracker/internal';
import { openDevice, testDevice } from './adapters.ts';
import type { TestedDevice } from './adapters.ts';
import { Call } from './call.ts';
import { Engine, sizeProblem } from './device/engine.ts';
import { NoAdapterError } from './errors.ts';

/** How `createGpuTracker` finds its device, and whom it tells of trouble. */
export interface GpuTrackerOptions {
  /** Refuse software adapters, which are slower than the CPU tracker. */
  readonly hardwareOnly?: boolean;
  /** A device of your own, in place of a search. Closing the tracker does not destroy it. */
  readonly device?: GPUDevice;
  /** Called once for each reason why the CPU does the device's work: a lost device, no memory, too large a system. */
  readonly onFallback?: (reason: string) => void;
}

/** The size of a job, as `solve` gives it to a function that makes its tracker. */
export interface GpuJobSize {
  readonly paths: number;
  readonly variables: number;
  readonly terms: number;
}

/** The CPU ends a smaller job in seconds, which starting a device and compiling shaders would eat up. */
const MIN_PATHS = 20_000;

async function adopt(device: GPUDevice, hardwareOnly: boolean): Promise<TestedDevice> {
  const tested = await testDevice(device);
  const { name, software, selfTest } = tested;
  if (software && hardwareOnly) throw new NoAdapterError(`${name} is a software adapter`);
  if (!selfTest.passed) throw new NoAdapterError(`${name} failed its self-test (${selfTest.problem})`);
  return tested;
}

export function trackerOn(engine: Engine, cpu: Tracker, adapter: string, ownsDevice: boolean): Tracker {
  let retracked = 0;
  return {
    async track(leg, starts, options = {}) {
      validateLeg(leg, starts);
      options.signal?.throwIfAborted();
      // More care is asked for where something went wrong, and that is no place for less precision.
      const pool = options.care || starts.points.length === 0 ? null : engine.pool(leg.supports);
      if (pool === null) return cpu.track(leg, starts, options);
      return new Call(cpu, leg, starts, options, (paths) => (retracked += paths)).run(pool);
    },
    refine: (leg, points, options) => cpu.refine(leg, points, options),
    report() {
      const steps = { gpu: engine.steps.single + engine.steps.twoFloat, cpu: cpu.report().steps.cpu };
      return { name: 'gpu', adapter, steps, retracked };
    },
    async close() {
      await engine.stop();
      if (ownsDevice) engine.device.destroy();
      await cpu.close();
    },
  };
}

/**
 * A tracker that follows paths on a WebGPU device, and has `cpu` refine their ends, run the endgames
 * and take over whatever the device cannot do. Closing it closes `cpu`.
 *
 * @throws NoAdapterError if no adapter passes the self-test. `cpu` is then still open.
 */
export async function createGpuTracker(cpu: Tracker, options: GpuTrackerOptions = {}): Promise<Tracker> {
  const { device, hardwareOnly = false, onFallback } = options;
  const tested = await (device ? adopt(device, hardwareOnly) : openDevice(hardwareOnly));
  return trackerOn(new Engine(tested, onFallback), cpu, tested.name, !device);
}

/** Whether a job has at least 20,000 paths and is within the GPU tracker's limits. */
export function isWorthGpu({ paths, variables, terms }: GpuJobSize): boolean {
  return paths >= MIN_PATHS && sizeProblem(variables, terms) === null;
}

/** A GPU tracker over `cpu` if the job is worth it and there is a hardware adapter; otherwise `cpu` itself. */
export async function createAutoTracker(
  cpu: Tracker,
  size: GpuJobSize,
  options: Pick<GpuTrackerOptions, 'onFallback'> = {},
): Promise<Tracker> {
  if (!isWorthGpu(size)) return cpu;
  try {
    return await createGpuTracker(cpu, { onFallback: options.onFallback, hardwareOnly: true });
  } catch (error) {
    if (error instanceof NoAdapterError) return cpu;
    throw error;
  }
}
