import { divideInto } from './predictor.ts';
import type { Approach } from './singular-end.ts';
import type { Stepper } from './stepper.ts';

/** A valuation has settled when it changes by less than this share of itself as log t falls by 1. */
const SETTLED = 0.01;
/** A finite coordinate's valuation dies away like t^(1/c): its drift is 1/c of itself, for winding numbers c below this. */
const LARGEST_WINDING = 64;
/** Valuations are ratios of small integers; below this one is rounding. */
const SMALLEST_VALUATION = 1e-7;
/** The drift at which the leading powers dominate enough for the end to be estimated. */
const CALM = 0.01;
/** Over a shorter span of log t than this, rounding would pass for drift. */
const SHORTEST_SPAN = 0.1;
const RISEN = 1.2;
/** A drift this far below its peak has left one set of leading powers for the next. */
const FALLEN = 2;

/**
 * Along a path, x_j = a t^v (1 + higher powers) in the time left t. This estimates each v as
 * d log x_j / d log t, and how fast that estimate still drifts.
 */
export class Valuations {
  readonly values: Float64Array;
  /** The largest valuation, and the largest drift, which is also the size of the higher powers. */
  speed = 1;
  drift = 1;
  /** The power of t at which the drift falls. */
  decay = 0;
  private readonly stepper: Stepper;
  private readonly n: number;
  private readonly drifts: Float64Array;
  /** Two earlier readings. Drift is measured from the older. */
  private readonly older: Float64Array;
  private readonly newer: Float64Array;
  private olderTime = 0;
  private newerTime = 0;
  private newerDrift = 1;
  /** The lowest drift since it last fell off a peak, and the highest since then. */
  private lowestDrift = 1;
  private peakDrift = 1;

  constructor(stepper: Stepper) {
    this.stepper = stepper;
    this.n = stepper.homotopy.n;
    this.values = new Float64Array(2 * this.n);
    this.older = new Float64Array(2 * this.n);
    this.newer = new Float64Array(2 * this.n);
    this.drifts = new Float64Array(this.n);
  }

  begin(): void {
    this.read();
    this.older.set(this.values);
    this.newer.set(this.values);
    this.olderTime = this.newerTime = this.stepper.time;
    this.drifts.fill(1);
    this.drift = this.newerDrift = this.lowestDrift = this.peakDrift = 1;
    this.decay = 0;
  }

  update(): void {
    const { values, older, newer, drifts } = this;
    const { time } = this.stepper;
    this.read();
    const movesOn = time - this.newerTime >= SHORTEST_SPAN;
    if (movesOn) {
      for (let k = 0; k < values.length; k++) {
        older[k] = newer[k];
        newer[k] = values[k];
      }
      this.olderTime = this.newerTime;
      this.newerTime = time;
    }
    const span = time - this.olderTime;
    this.drift = this.speed = 0;
    for (let j = 0; j < this.n; j++) {
      drifts[j] =
        (Math.abs(values[2 * j] - older[2 * j]) + Math.abs(values[2 * j + 1] - older[2 * j + 1])) / span;
      this.drift = Math.max(this.drift, drifts[j]);
      this.speed = Math.max(this.speed, this.size(j));
    }
    if (!movesOn) return;
    this.decay = Math.log(this.newerDrift / this.drift) / span;
    this.newerDrift = this.drift;
    this.peakDrift = Math.max(this.peakDrift, this.drift);
    if (this.drift < this.lowestDrift || FALLEN * this.drift < this.peakDrift) {
      this.lowestDrift = this.peakDrift = this.drift;
    }
  }

  size(j: number): number {
    return Math.abs(this.values[2 * j]) + Math.abs(this.values[2 * j + 1]);
  }

  /** The power of t at which a valuation has been falling. */
  decayOf(j: number): number {
    const { values, older } = this;
    const ratio = Math.hypot(older[2 * j], older[2 * j + 1]) / Math.hypot(values[2 * j], values[2 * j + 1]);
    return Math.log(ratio) / (this.stepper.time - this.olderTime);
  }

  /** The rate at which a valuation has been turning, which a pure power does not. */
  turnOf(j: number): number {
    const [re, im] = this.values.subarray(2 * j);
    const [olderRe, olderIm] = this.older.subarray(2 * j);
    return (
      Math.atan2(im * olderRe - re * olderIm, re * olderRe + im * olderIm) /
      (this.stepper.time - this.olderTime)
    );
  }

  /** The settled valuation's sign, or 0 if the coordinate is not seen to go to zero or infinity. */
  trend(j: number): number {
    const value = this.values[2 * j];
    const size = Math.abs(value);
    const settled = this.drift <= SETTLED * size && Math.abs(this.values[2 * j + 1]) < 0.5 * size;
    return settled && size > SMALLEST_VALUATION ? Math.sign(value) : 0;
  }

  /**
   * A multiple root of order c draws its paths outwards like t^(-1/c) for a long while before they
   * close on it. So a small valuation must settle the more, unless the path can go no further
   * and the drift has not begun to rise.
   */
  leaveDomain(lastWord: boolean): boolean {
    const lenient = lastWord && this.drift <= RISEN * this.lowestDrift;
    const onTorus = this.stepper.homotopy.leg.domain === 'torus';
    for (let j = 0; j < this.n; j++) {
      const trend = this.trend(j);
      if (!lenient && this.drift > SETTLED * this.values[2 * j] ** 2) continue;
      if (trend < 0 || (trend > 0 && onTorus)) return this.areFinal();
    }
    return false;
  }

  stayInDomain(): boolean {
    const { domain, vanishing } = this.stepper.homotopy.leg;
    if (this.drift > CALM) return false;
    for (let j = 0; j < this.n; j++) {
      const goesToZero = domain === 'affine' && this.values[2 * j] > 0;
      const diesAway = this.size(j) <= LARGEST_WINDING * this.drifts[j] + this.drift + SMALLEST_VALUATION;
      if (!goesToZero && !diesAway) return false;
    }
    return vanishing || this.areFinal();
  }

  approach(): Approach {
    const { homotopy, point, rowSizes, noise } = this.stepper;
    homotopy.measureAgainst(point, point);
    return {
      point: point.slice(),
      reach: homotopy.scales.map((scale, j) => scale * LARGEST_WINDING * (this.size(j) + this.drift + noise)),
      goesToZero: Array.from(this.drifts, (_, j) => this.trend(j) > 0),
      rowSizes: rowSizes.slice(),
    };
  }

  /**
   * A large root looks divergent until a term with a tiny coefficient catches up. So valuations
   * count only if, by them, no term of any equation will overtake the one that is now the largest.
   */
  private areFinal(): boolean {
    const { n, values } = this;
    const { homotopy, point, time } = this.stepper;
    const { from, to, supports } = homotopy.leg;
    const { termStarts, exponents } = supports;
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
          const size = logSize + Math.log(coefficient) - power * time;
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

  private read(): void {
    const { values } = this;
    const { homotopy, point, tangent } = this.stepper;
    divideInto(values, tangent, point);
    for (let k = 0; k < values.length; k++) {
      const j = k >> 1;
      const size = Math.abs(point[2 * j]) + Math.abs(point[2 * j + 1]);
      values[k] *= homotopy.leg.vanishing ? -size / homotopy.scales[j] : -1;
    }
  }
}
