import { PathStatus } from '@polystrata/tracker';
import type { Ends, Leg, Starts, Tracker, TrackOptions } from '@polystrata/tracker';
import { allocateEnds } from '@polystrata/tracker/internal';
import type { Pool } from './device/pool.ts';
import { splitLeg } from './stages.ts';
import type { Stages } from './stages.ts';
import { MAX_REFINEMENT, VANISHING_COORDINATE } from './tolerances.ts';

interface Arrival {
  readonly path: number;
  readonly point: Float64Array;
}

function row(points: Float64Array, index: number, width: number): Float64Array {
  return points.subarray(index * width, (index + 1) * width);
}

function join(rows: readonly Float64Array[]): Float64Array {
  const joined = new Float64Array(rows.length * rows[0].length);
  rows.forEach((entries, k) => joined.set(entries, k * entries.length));
  return joined;
}

function moduli(point: Float64Array): number[] {
  return Array.from({ length: point.length / 2 }, (_, j) => Math.hypot(point[2 * j], point[2 * j + 1]));
}

/** The device works in logarithms, so a path inside a coordinate hyperplane is not for it. */
function hasLogarithm(point: Float64Array, vanishing: boolean | undefined): boolean {
  const sizes = moduli(point);
  const floor = vanishing ? VANISHING_COORDINATE * Math.max(1, ...sizes) : 0;
  return sizes.every((size) => size > floor && size < Infinity);
}

function isNear(point: Float64Array, refined: Float64Array): boolean {
  const gaps = moduli(point.map((entry, k) => entry - refined[k]));
  return moduli(refined).every((size, j) => gaps[j] <= MAX_REFINEMENT * size);
}

/**
 * One call of `track`. After each of the device's rounds, the CPU finishes the paths that arrived
 * and tracks afresh those that did not. Nothing that the device computed is returned unchecked.
 */
export class Call {
  readonly #cpu: Tracker;
  readonly #leg: Leg;
  readonly #starts: Starts;
  readonly #options: TrackOptions;
  readonly #onHandBack: (paths: number) => void;
  readonly #stages: Stages;
  readonly #width: number;
  readonly #ends: Ends;

  constructor(
    cpu: Tracker,
    leg: Leg,
    starts: Starts,
    options: TrackOptions,
    onHandBack: (paths: number) => void,
  ) {
    this.#cpu = cpu;
    this.#leg = leg;
    this.#starts = starts;
    this.#options = options;
    this.#onHandBack = onHandBack;
    this.#stages = splitLeg(leg);
    this.#width = 2 * leg.supports.variables;
    this.#ends = allocateEnds(starts.points.length / this.#width, leg.supports.variables);
  }

  run(pool: Pool): Promise<Ends> {
    const { signal } = this.#options;
    let onAbort = (): void => {};
    return new Promise<Ends>((resolve, reject) => {
      onAbort = () => reject(signal?.reason);
      signal?.addEventListener('abort', onAbort);
      let left = this.#ends.status.length;
      const whenDone = (work: Promise<void>, paths: number): void =>
        void work.then(() => (left -= paths) === 0 && resolve(this.#ends), reject);

      const arrivals: Arrival[] = [];
      const givenUp: number[] = [];
      const flush = (): void => {
        if (signal?.aborted) return;
        const paths = arrivals.length + givenUp.length;
        const work = Promise.all([this.#finish(arrivals.splice(0)), this.#handBack(givenUp.splice(0))]);
        whenDone(work.then(), paths);
      };
      const unsuited: number[] = [];
      for (let path = 0; path < this.#ends.status.length; path++) {
        const point = row(this.#starts.points, path, this.#width);
        if (!hasLogarithm(point, this.#leg.vanishing)) {
          unsuited.push(path);
          continue;
        }
        const settle = (end: Float64Array | null, steps: number): void => {
          if (arrivals.length + givenUp.length === 0) queueMicrotask(flush);
          this.#ends.steps[path] = steps;
          if (end) arrivals.push({ path, point: end });
          else givenUp.push(path);
        };
        pool.submit({ leg: this.#stages.onDevice, point, weights: this.#weights(path), signal, settle });
      }
      whenDone(this.#trackOnCpu(unsuited), unsuited.length);
    }).finally(() => signal?.removeEventListener('abort', onAbort));
  }

  #weights(path: number): Float64Array | undefined {
    const { cells } = this.#starts;
    return cells && row(cells.weights, cells.cellOfPath[path], this.#leg.from.length / 2);
  }

  async #finish(arrivals: readonly Arrival[]): Promise<void> {
    if (arrivals.length === 0) return;
    const { approach, endgame } = this.#stages;
    const refined = await this.#cpu.refine(approach, join(arrivals.map(({ point }) => point)), this.#options);
    const confirmed: number[] = [];
    const refuted: number[] = [];
    arrivals.forEach(({ path, point }, k) => {
      const holds =
        refined.status[k] === PathStatus.regular && isNear(point, row(refined.points, k, this.#width));
      if (holds) this.#record(refined, k, path);
      (holds ? confirmed : refuted).push(path);
    });
    await Promise.all([endgame && this.#runEndgame(endgame, confirmed), this.#handBack(refuted)]);
  }

  async #runEndgame(endgame: Leg, paths: readonly number[]): Promise<void> {
    if (paths.length === 0) return;
    const points = join(paths.map((path) => row(this.#ends.points, path, this.#width)));
    const ends = await this.#cpu.track(endgame, { points }, this.#options);
    paths.forEach((path, k) => {
      this.#record(ends, k, path);
      this.#ends.landmarks.set(row(points, k, this.#width), path * this.#width);
    });
  }

  #handBack(paths: readonly number[]): Promise<void> {
    this.#onHandBack(paths.length);
    return this.#trackOnCpu(paths);
  }

  /** From their starts, since a path that went wrong may have done so at any step. */
  async #trackOnCpu(paths: readonly number[]): Promise<void> {
    if (paths.length === 0) return;
    const points = join(paths.map((path) => row(this.#starts.points, path, this.#width)));
    const cells = this.#starts.cells && {
      weights: join(paths.map((path) => this.#weights(path)!)),
      cellOfPath: Int32Array.from(paths.keys()),
    };
    const ends = await this.#cpu.track(this.#leg, { points, cells }, this.#options);
    paths.forEach((path, k) => this.#record(ends, k, path));
  }

  #record(source: Ends, index: number, path: number): void {
    const ends = this.#ends;
    ends.status[path] = source.status[index];
    ends.accuracy[path] = source.accuracy[index];
    ends.winding[path] = source.winding[index];
    ends.steps[path] += source.steps[index];
    ends.points.set(row(source.points, index, this.#width), path * this.#width);
    ends.landmarks.set(row(source.landmarks, index, this.#width), path * this.#width);
  }
}
