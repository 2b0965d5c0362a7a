import type { Supports } from '@polystrata/tracker';
import type { Precision } from '../wgsl/repeat.ts';
import { PathState } from '../wgsl/layout.ts';
import { evaluationLimit } from '../wgsl/shader.ts';
import type { DeviceLeg, DeviceStart } from './encoding.ts';
import { Slots } from './slots.ts';
import type { Launch } from './slots.ts';
import { DeviceError } from './webgpu.ts';

/** A path for the device. `settle` is called once, with no point if the path did not arrive. */
export interface Job extends DeviceStart {
  readonly signal?: AbortSignal;
  settle(point: Float64Array | null, steps: number): void;
}

/** What a pool needs of the device that it runs on. */
export interface PoolHost {
  readonly device: GPUDevice;
  readonly slots: number;
  readonly loopBudget: number;
  /** Null if this precision does not work on the device. */
  pipeline(variables: number, precision: Precision): Promise<GPUComputePipeline | null>;
  count(precision: Precision, steps: number): void;
  fail(error: unknown): void;
}

interface Resident {
  readonly job: Job;
  steps: number;
  evaluations: number;
}

/** A display stutters behind a longer dispatch, and drivers reset a device after about two seconds. */
const ROUND_MILLISECONDS = 100;
/** A lane whose path has ended idles to the end of the dispatch, and a path takes some 100 evaluations. */
const MAX_EVALUATIONS = 32;
/** About what an evaluation costs, in those of f32. */
const COST = { single: 1, twoFloat: 8 } as const;
/** The first round is short, because nothing is known of the device's speed. In evaluations of f32. */
const FIRST_EFFORT = 4096;

/** Keeps the device's slots filled with the paths of every call on one set of supports. */
export class Pool {
  readonly #host: PoolHost;
  readonly #supports: Supports;
  readonly #residents = new Map<number, Resident>();
  readonly #legs = new Map<DeviceLeg, { readonly index: number; paths: number }>();
  readonly #freeLegs: number[] = [];
  #waiting: Job[] = [];
  #admitted = 0;
  #slots: Slots | null = null;
  #running: Promise<void> | null = null;
  #stopped = false;
  #effort = FIRST_EFFORT;

  constructor(host: PoolHost, supports: Supports) {
    this.#host = host;
    this.#supports = supports;
  }

  get idle(): boolean {
    return this.#running === null;
  }

  /** Whether it has failed or been stopped, and so runs nothing more. */
  get stopped(): boolean {
    return this.#stopped;
  }

  submit(job: Job): void {
    this.#waiting.push(job);
    this.#running ??= this.#run();
  }

  /** Gives back every path that has not arrived, and frees the device's memory. */
  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#running;
    this.#slots?.destroy();
  }

  async #run(): Promise<void> {
    try {
      // The wait also lets the calls of this turn join the first round.
      const slots = (this.#slots = await (this.#slots ?? this.#allocate()));
      let ended: (() => void)[] = [];
      try {
        for (this.#admit(slots); this.#residents.size > 0 && !this.#stopped; this.#admit(slots)) {
          const round = this.#round(slots, await this.#plan(slots));
          // The CPU hears of ends only now, when the device has its next work.
          for (const settle of ended.splice(0)) settle();
          await round;
          ended = this.#collect(slots);
        }
      } finally {
        for (const settle of ended) settle();
      }
    } catch (error) {
      this.#stopped = true;
      this.#slots?.destroy();
      this.#host.fail(error);
    }
    this.#running = null;
    for (const [slot, { job, steps }] of this.#residents) {
      this.#release(slot, job);
      job.settle(null, steps);
    }
    for (const job of this.#waiting.splice(0).slice(this.#admitted)) job.settle(null, 0);
    this.#admitted = 0;
  }

  #allocate(): Promise<Slots> {
    return Slots.allocate(this.#host.device, this.#supports, this.#host.slots);
  }

  /** Moves waiting paths into the lowest free slots, which keeps the part that is read back short. */
  #admit(slots: Slots): void {
    let slot = 0;
    for (; this.#admitted < this.#waiting.length && this.#residents.size < slots.capacity; this.#admitted++) {
      const job = this.#waiting[this.#admitted];
      if (job.signal?.aborted) {
        job.settle(null, 0);
        continue;
      }
      const leg = this.#legs.get(job.leg) ?? this.#admitLeg(slots, job.leg);
      if (leg === null) break;
      leg.paths++;
      while (this.#residents.has(slot)) slot++;
      slots.load(slot, job, leg.index);
      this.#residents.set(slot, { job, steps: 0, evaluations: 0 });
    }
    if (2 * this.#admitted >= this.#waiting.length) {
      this.#waiting = this.#waiting.slice(this.#admitted);
      this.#admitted = 0;
    }
  }

  #admitLeg(slots: Slots, leg: DeviceLeg): { index: number; paths: number } | null {
    if (this.#legs.size === slots.legCapacity) return null;
    const entry = { index: this.#freeLegs.pop() ?? this.#legs.size, paths: 0 };
    slots.loadLeg(entry.index, leg);
    this.#legs.set(leg, entry);
    return entry;
  }

  #release(slot: number, job: Job): void {
    this.#residents.delete(slot);
    const leg = this.#legs.get(job.leg)!;
    if (--leg.paths > 0) return;
    this.#legs.delete(job.leg);
    this.#freeLegs.push(leg.index);
  }

  /** A launch for each precision that some path is in. Paths in one that cannot run are given back. */
  async #plan(slots: Slots): Promise<Launch[]> {
    const { variables, termStarts } = this.#supports;
    const launches: Launch[] = [];
    for (const precision of ['single', 'twoFloat'] as const) {
      const members = [...this.#residents].filter(
        ([slot]) => slots.counter(slot, 'state') === PathState[precision],
      );
      if (members.length === 0) continue;
      const limit = Math.min(
        MAX_EVALUATIONS,
        evaluationLimit(precision, variables, termStarts[variables], this.#host.loopBudget),
      );
      const pipeline = limit > 0 ? await this.#host.pipeline(variables, precision) : null;
      if (pipeline === null) {
        for (const [slot, { job, steps }] of members) {
          this.#release(slot, job);
          job.settle(null, steps);
        }
        continue;
      }
      const affordable = Math.ceil(this.#effort / (members.length * COST[precision]));
      const evaluations = Math.min(limit, affordable);
      launches.push({ precision, pipeline, slots: members.map(([slot]) => slot), evaluations });
    }
    return launches;
  }

  /** Runs the launches, and sizes the next ones by the time that they took. */
  async #round(slots: Slots, launches: readonly Launch[]): Promise<void> {
    if (launches.length === 0) return;
    let extent = 0;
    for (const slot of this.#residents.keys()) extent = Math.max(extent, slot + 1);
    const started = performance.now();
    await slots.run(launches, extent);
    const speedUp = ROUND_MILLISECONDS / Math.max(performance.now() - started, 1);
    let effort = 0;
    for (const launch of launches) {
      effort = Math.max(effort, launch.slots.length * launch.evaluations * COST[launch.precision]);
      this.#account(slots, launch);
    }
    const measured = effort * Math.min(speedUp, 4);
    this.#effort = Math.max(FIRST_EFFORT, speedUp < 1 ? measured : Math.max(measured, this.#effort));
  }

  #account(slots: Slots, launch: Launch): void {
    let steps = 0;
    for (const slot of launch.slots) {
      const resident = this.#residents.get(slot)!;
      if (slots.counter(slot, 'evaluations') <= resident.evaluations) {
        throw new DeviceError('a dispatch left its paths where they were');
      }
      steps += slots.counter(slot, 'steps') - resident.steps;
      resident.evaluations = slots.counter(slot, 'evaluations');
      resident.steps = slots.counter(slot, 'steps');
    }
    this.#host.count(launch.precision, steps);
  }

  /** Frees the slots of paths that have ended, and returns the calls that will say so. */
  #collect(slots: Slots): (() => void)[] {
    const ended: (() => void)[] = [];
    for (const [slot, { job, steps }] of this.#residents) {
      const state = slots.counter(slot, 'state');
      if (state < PathState.arrived && !job.signal?.aborted) continue;
      const point = state === PathState.arrived ? slots.point(slot) : null;
      this.#release(slot, job);
      ended.push(() => job.settle(point, steps));
    }
    return ended;
  }
}
