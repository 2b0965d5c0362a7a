import { PathStatus } from '../contract.ts';
import type { Care } from '../contract.ts';
import { cauchyLimit } from './cauchy.ts';
import type { CauchyEstimate } from './cauchy.ts';
import { converge, hasCollapsedCoordinate, polish } from './regular-end.ts';
import type { Stepper } from './stepper.ts';
import {
  CLUSTER_RESOLUTION,
  CLUSTER_WIDTH,
  CONVERGED,
  DEFAULT_RESOLUTION,
  DOUBLE_ROUNDING,
  FINEST_RESOLUTION,
  GATE,
  PLAINLY_REGULAR,
} from './tolerances.ts';
import { Valuations } from './valuation.ts';

/** Rounding must stay this far below the path's detail, or the valuations' drift cannot be read. */
const NOISE_SHARE = 1e-3;
/** Below this condition, more precision has nothing to add. */
const WELL_CONDITIONED = 1e3;
/**
 * Rounding moves a point along a curved singular set by noise = rounding * condition, and so off
 * it by noise^2, which must stay below 1 / condition. Hence about the power -2/3 of the rounding.
 */
const STEERABLE_IN_DOUBLES = 1e9;
const STEERABLE_IN_EXTENDED = 1e18;
/** A step this short, in log t, gets nowhere. */
const CRAWL = 0.05;
const DETAIL_GAIN = Number(globalThis.process?.env.DG ?? 3);
/** The predictor's history is in doubles, so it cannot follow finer detail. */
const FINEST_DETAIL = 1e-12;
/** Near a regular end, a coordinate's valuation is small, or at least 1 if it goes to zero. */
const NEARLY_STILL = 0.1;
const GOING_TO_ZERO = 0.7;
/** A regular end's condition is about that of the path just before it; a singular end's has no bound. */
const CONDITION_GROWTH = 8;
/** After Newton's method fails to finish a path, log t falls by this much before it is tried again. */
const PAUSE = 2;
/** Below this, the path is one Taylor step from its end, to the last digit. */
const NEGLIGIBLE_DRIFT = 1e-9;
/** The drift at which the leading powers dominate enough for a loop about the target. */
const DRIFT_FOR_CAUCHY = 0.01;
/** A loop that cannot give this much went round other branch points too. */
const SINGULAR_ACCURACY = 1e-8;
const SINGULAR_RESIDUAL = 1e-9;
/** Keeps t well above the rounding of double-double coefficients, which splits every multiple root. */
const SMALLEST_CLUSTER_TIME = 1e-26;
/** -log t beyond which no path is followed: t itself would soon underflow. */
const DEEPEST = 600;

export interface Outcome {
  accuracy: number;
  winding: number;
}

/**
 * Follows a path from the gate towards t = 0 in log t, until it shows what it is. Structure that
 * a relative change e of the coefficients would remove makes the valuations drift by at least e / t,
 * so t times the drift bounds what can still be hidden.
 */
export class Endgame {
  private readonly stepper: Stepper;
  private readonly valuations: Valuations;
  private readonly outcome: Outcome;

  /** The end is left in the homotopy's point, and the rest in `outcome`. */
  constructor(stepper: Stepper, outcome: Outcome) {
    this.stepper = stepper;
    this.outcome = outcome;
    this.valuations = new Valuations(stepper.homotopy.n);
  }

  run(care: Care): PathStatus {
    const { stepper, valuations } = this;
    const { leg } = stepper.homotopy;
    const resolution = Math.max((leg.resolution ?? DEFAULT_RESOLUTION) * 1e-3 ** care, FINEST_RESOLUTION);
    if (!this.descendFrom(-Math.log(GATE))) return PathStatus.failed;
    let nextTry = 0;
    let nextLoop = 0;
    while (!stepper.stuck && stepper.time < DEEPEST) {
      if (!stepper.advance(Infinity)) continue;
      valuations.update(stepper);
      const exhausted = !this.adaptPrecision();
      if (globalThis.process?.env.TRACE)
        console.log(
          stepper.steps,
          't',
          Math.exp(-stepper.time).toExponential(1),
          'drift',
          valuations.drift.toExponential(1),
          'cond',
          stepper.condition.toExponential(1),
          stepper.homotopy.extended,
          [...valuations.values]
            .filter((_, k) => k % 2 === 0)
            .map((v) => v.toFixed(3))
            .join(' '),
        );
      if (stepper.time >= nextTry && this.looksRegular()) {
        if (this.finishRegular()) return PathStatus.regular;
        nextTry = stepper.time + PAUSE;
      }
      const hidden = exhausted
        ? 0
        : Math.exp(-stepper.time) * Math.max(valuations.drift, FINEST_DETAIL / 100);
      if (hidden <= resolution && this.leavesDomain()) return PathStatus.diverged;
      const deepEnough = hidden <= Math.min(resolution, CLUSTER_RESOLUTION) && this.clusterIsResolved();
      if ((exhausted || (deepEnough && stepper.time >= nextLoop)) && this.staysInDomain()) {
        const { time } = stepper;
        const before = stepper.point.slice();
        const status = this.finishSingular();
        if (status !== PathStatus.failed) return status;
        // The loop went round another branch point; a smaller one may not.
        stepper.point.set(before);
        nextLoop = time + 3 * PAUSE;
        if (!this.descendFrom(time)) break;
      }
      if (exhausted) break;
    }
    return PathStatus.failed;
  }

  /** Whether the paths to this end are as close as distinct roots may be, or rounding would cost the end its digits. */
  private clusterIsResolved(): boolean {
    const { stepper, valuations } = this;
    const noisy = stepper.condition > STEERABLE_IN_EXTENDED;
    return valuations.drift <= CLUSTER_WIDTH || noisy || stepper.time >= -Math.log(SMALLEST_CLUSTER_TIME);
  }

  private descendFrom(time: number): boolean {
    const { stepper } = this;
    stepper.clock.descend();
    if (!stepper.start(time, !stepper.homotopy.leg.vanishing)) return false;
    this.valuations.begin(stepper);
    return true;
  }

  /** Keeps rounding below the path's detail. False when even double-double no longer can. */
  private adaptPrecision(): boolean {
    const { stepper, valuations } = this;
    const { homotopy } = stepper;
    let detail = Math.max(valuations.drift, FINEST_DETAIL);
    // Without logarithms the predictor must follow the leading power too.
    if (homotopy.leg.vanishing)
      for (let j = 0; j < homotopy.n; j++) detail = Math.max(detail, valuations.size(j));
    const condition = homotopy.condition();
    const noisyInDoubles = condition > WELL_CONDITIONED && DOUBLE_ROUNDING * condition > NOISE_SHARE * detail;
    homotopy.extended ||= noisyInDoubles || condition > STEERABLE_IN_DOUBLES;
    stepper.detail = Math.min(detail * DETAIL_GAIN, 1);
    stepper.condition = condition;
    const crawls = condition > STEERABLE_IN_EXTENDED && stepper.step < CRAWL;
    return !crawls && !(homotopy.extended && homotopy.rounding * condition > NOISE_SHARE * detail);
  }

  private looksRegular(): boolean {
    const { valuations } = this;
    const { n, leg } = this.stepper.homotopy;
    for (let j = 0; j < n; j++) {
      const goesToZero = leg.domain === 'affine' && valuations.values[2 * j] > GOING_TO_ZERO;
      if (!goesToZero && valuations.size(j) > NEARLY_STILL) return false;
    }
    return valuations.decay > 0.7 || valuations.drift < FINEST_DETAIL;
  }

  /** One Taylor step to t = 0, into the stepper's guess. */
  private extrapolate(): Float64Array {
    const { point, tangent, guess } = this.stepper;
    for (let k = 0; k < point.length; k++) {
      guess[k] = this.valuations.values[k & ~1] > 1.5 ? 0 : point[k] + tangent[k];
    }
    return guess;
  }

  private finishRegular(): boolean {
    const { stepper, valuations } = this;
    const { homotopy, point, rowSizes, condition } = stepper;
    const { n, scales, leg } = homotopy;
    const wasExtended = homotopy.extended;
    homotopy.extended ||= condition > PLAINLY_REGULAR;
    const noise = homotopy.rounding * condition;
    const guess = this.extrapolate();
    homotopy.measureAgainst(point, point);
    homotopy.setPoint(guess);
    homotopy.floorRows(rowSizes);

    const tolerance = Math.max(homotopy.extended ? CONVERGED ** 2 : CONVERGED, 100 * noise);
    let regular = converge(homotopy, 0.5, tolerance);
    let stillSpeed = 0;
    for (let j = 0; j < n; j++)
      if (valuations.size(j) <= NEARLY_STILL) stillSpeed = Math.max(stillSpeed, valuations.size(j));
    // The root must be the one that this path points at, not a neighbour's.
    for (let k = 0; regular && k < point.length; k++) {
      const reach =
        0.3 * Math.max(stillSpeed, valuations.drift, valuations.size(k >> 1)) + 100 * stepper.noise;
      regular = Math.abs(homotopy.point[k] - guess[k]) <= reach * scales[k >> 1];
    }
    const atEnd = regular ? homotopy.condition() : Infinity;
    if (
      atEnd < CONDITION_GROWTH * condition &&
      !(leg.domain === 'torus' && hasCollapsedCoordinate(homotopy))
    ) {
      this.outcome.accuracy = polish(homotopy, atEnd);
      return true;
    }
    homotopy.extended = wasExtended;
    homotopy.floorRows(undefined);
    return false;
  }

  private leavesDomain(): boolean {
    const { homotopy, point } = this.stepper;
    const { n, leg } = homotopy;
    for (let j = 0; j < n; j++) {
      const trend = this.valuations.trend(j);
      if (trend < 0 || (trend > 0 && leg.domain === 'torus')) return this.valuations.areFinal(leg, point);
    }
    return false;
  }

  private staysInDomain(): boolean {
    const { valuations } = this;
    const { homotopy, point } = this.stepper;
    const { n, leg } = homotopy;
    if (valuations.drift > DRIFT_FOR_CAUCHY) return false;
    for (let j = 0; j < n; j++) {
      const goesToZero = leg.domain === 'affine' && valuations.values[2 * j] > 0;
      if (!goesToZero && !valuations.staysFinite(j)) return false;
    }
    return leg.vanishing || valuations.areFinal(leg, point);
  }

  /** With winding number 1 and nothing left of the higher powers, a loop has nothing to add. */
  private taylorLimit(): CauchyEstimate | undefined {
    const { valuations, stepper } = this;
    const { drift, values } = valuations;
    const whole = values.every((value) => Math.abs(value - Math.round(value)) < 10 * NEGLIGIBLE_DRIFT);
    if (drift > NEGLIGIBLE_DRIFT || !whole || (valuations.decay < 0.7 && drift > FINEST_DETAIL))
      return undefined;
    const errors = stepper.homotopy.scales.map((scale, j) =>
      valuations.trend(j) > 0 ? scale : scale * (drift ** 1.5 + stepper.noise),
    );
    return { limit: this.extrapolate(), errors, winding: 1 };
  }

  private finishSingular(): PathStatus {
    const { stepper, outcome } = this;
    const { homotopy } = stepper;
    if (this.looksRegular() && this.finishRegular()) return PathStatus.regular;
    const goesToZero = Array.from(homotopy.scales, (_, j) => this.valuations.trend(j) > 0);
    const estimate = this.taylorLimit() ?? cauchyLimit(stepper, Math.exp(-stepper.time));
    if (!estimate) return PathStatus.failed;

    const { limit, errors, winding } = estimate;
    outcome.winding = winding;
    outcome.accuracy = DOUBLE_ROUNDING;
    errors.forEach((error, j) => {
      const size = Math.hypot(limit[2 * j], limit[2 * j + 1]);
      if (goesToZero[j] || size <= 10 * error) limit.fill(0, 2 * j, 2 * j + 2);
      else outcome.accuracy = Math.max(outcome.accuracy, error / size);
    });
    if (!(outcome.accuracy <= SINGULAR_ACCURACY)) return PathStatus.failed;
    if (
      homotopy.leg.domain === 'torus' &&
      errors.some((_, j) => limit[2 * j] === 0 && limit[2 * j + 1] === 0)
    ) {
      return PathStatus.diverged;
    }
    homotopy.point.set(limit);
    const solves = homotopy.leg.vanishing || homotopy.residual(stepper.rowSizes) <= SINGULAR_RESIDUAL;
    return solves ? PathStatus.singular : PathStatus.failed;
  }
}
