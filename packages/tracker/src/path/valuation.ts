import type { Leg } from '../contract.ts';
import { divideInto } from './predictor.ts';
import type { Stepper } from './stepper.ts';

/** A valuation has settled when it changes by less than this share of itself as log t falls by 1. */
const SETTLED = 0.01;
/** A finite coordinate's valuation dies away like t^(1/c): its drift is 1/c of itself, for winding numbers c below this. */
const LARGEST_WINDING = 64;
/** Valuations are ratios of small integers; below this one is rounding. */
const SMALLEST_VALUATION = 1e-7;

/**
 * Along a path, x_j = a t^v (1 + higher powers) in the time left t. This estimates each v as
 * d log x_j / d log t, and how fast that estimate still drifts.
 */
export class Valuations {
  readonly values: Float64Array;
  /** The largest drift; it is also the size of the higher powers. */
  drift = 1;
  /** The power of t at which the drift falls. */
  decay = 0;
  private readonly drifts: Float64Array;
  private readonly previous: Float64Array;
  private readonly n: number;
  private time = 0;

  constructor(n: number) {
    this.n = n;
    this.values = new Float64Array(2 * n);
    this.previous = new Float64Array(2 * n);
    this.drifts = new Float64Array(n);
  }

  begin(stepper: Stepper): void {
    this.read(stepper);
    this.drifts.fill(1);
    this.drift = 1;
    this.decay = 0;
  }

  update(stepper: Stepper): void {
    const { values, previous, drifts } = this;
    const step = stepper.time - this.time;
    previous.set(values);
    this.read(stepper);
    let drift = 0;
    for (let j = 0; j < this.n; j++) {
      const change =
        Math.abs(values[2 * j] - previous[2 * j]) + Math.abs(values[2 * j + 1] - previous[2 * j + 1]);
      drifts[j] = change / step;
      drift = Math.max(drift, drifts[j]);
    }
    this.decay = Math.log(this.drift / drift) / step;
    this.drift = drift;
  }

  size(j: number): number {
    return Math.abs(this.values[2 * j]) + Math.abs(this.values[2 * j + 1]);
  }

  /** The settled valuation's sign, or 0 if the coordinate is not seen to go to zero or infinity. */
  trend(j: number): number {
    const value = this.values[2 * j];
    const size = Math.abs(value);
    const settled = this.drift <= SETTLED * size && Math.abs(this.values[2 * j + 1]) < 0.5 * size;
    return settled && size > SMALLEST_VALUATION ? Math.sign(value) : 0;
  }

  /** Whether the coordinate's valuation is small enough to be on its way to 0. */
  staysFinite(j: number): boolean {
    return this.size(j) <= LARGEST_WINDING * this.drifts[j] + this.drift + SMALLEST_VALUATION;
  }

  /**
   * A large root looks divergent until a term with a tiny coefficient catches up. So valuations
   * count only if, by them, no term of any equation will overtake the one that is now the largest.
   */
  areFinal({ supports: { termStarts, exponents }, from, to }: Leg, point: Float64Array): boolean {
    const { n, values } = this;
    const logSizes = Array.from({ length: n }, (_, j) =>
      Math.log(Math.abs(point[2 * j]) + Math.abs(point[2 * j + 1])),
    );
    for (let row = 0; row < n; row++) {
      let largest = -Infinity;
      let leading = Infinity;
      let lowest = Infinity;
      for (let term = termStarts[row]; term < termStarts[row + 1]; term++) {
        let logSize = 0;
        let valuation = 0;
        let degree = 0;
        for (let j = 0; j < n; j++) {
          const exponent = exponents[term * n + j];
          logSize += exponent * logSizes[j];
          valuation += exponent * values[2 * j];
          degree += Math.abs(exponent);
        }
        const doubt =
          degree * (SMALLEST_VALUATION + Math.min(LARGEST_WINDING * this.drift, 10 * this.drift + 0.01));
        for (let power = 0; power < 2; power++) {
          const part = power === 0 ? to : from;
          const coefficient = Math.abs(part[2 * term]) + Math.abs(part[2 * term + 1]);
          if (coefficient === 0) continue;
          const size = logSize + Math.log(coefficient) - power * this.time;
          lowest = Math.min(lowest, valuation + power + doubt);
          if (size > largest) {
            largest = size;
            leading = valuation + power - doubt;
          }
        }
      }
      if (lowest < leading) return false;
    }
    return true;
  }

  private read({ homotopy, point, tangent, time }: Stepper): void {
    const { values } = this;
    divideInto(values, tangent, point);
    for (let k = 0; k < values.length; k++) {
      const j = k >> 1;
      const size = Math.abs(point[2 * j]) + Math.abs(point[2 * j + 1]);
      values[k] *= homotopy.leg.vanishing ? -size / homotopy.scales[j] : -1;
    }
    this.time = time;
  }
}
