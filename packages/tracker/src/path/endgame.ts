import { PathStatus } from '../contract.ts';
import type { Care } from '../contract.ts';
import { cauchyLimit } from './cauchy.ts';
import { finishRegular, looksRegular } from './regular-limit.ts';
import { powerSeriesLimit } from './power-series.ts';
import { acceptLimit, FAILED } from './singular-end.ts';
import type { Outcome } from './singular-end.ts';
import type { Bookmark, Stepper } from './stepper.ts';
import {
  CLUSTER_WIDTH,
  DEFAULT_RESOLUTION,
  DOUBLE_ROUNDING,
  FINEST_DETAIL,
  FINEST_RESOLUTION,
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
/** A sharply curved set lowers that bound, which shows in steps this short in log t. */
const STEERABLE_IN_A_BEND = 1e7;
const SHORT_STEP = 0.1;
const STEERABLE_IN_EXTENDED = 1e18;
/** A path that gets stuck beyond this condition has gone as far as double-double can take it. */
const BLAMED_ON_ROUNDING = 1e16;
/** If the deepest loop about the target is too noisy, it is run where the condition passed these. */
const SHELTERS = [1e13, 1e19];
const GOOD_WITHOUT_A_LOOP = 1e-12;
/** The drift is a second derivative; a path's neighbours are further away than that by at least this. */
const DETAIL_OVER_DRIFT = 3;
/** After a try to finish a path fails, log t falls by this much before the next. */
const REGULAR_PAUSE = 2;
const SINGULAR_PAUSE = 6;
/** Each level of care looks this much deeper. */
const DEEPER_WITH_CARE = 1e-3;
/** Keeps t well above the rounding of double-double coefficients, which splits every multiple root. */
const SMALLEST_CLUSTER_TIME = 1e-27;
/** -log t beyond which no path is followed: t itself would soon underflow. */
const DEEPEST = 600;

const DIVERGED: Outcome = { ...FAILED, status: PathStatus.diverged };

/**
 * Follows a path from the gate towards t = 0 in log t, until it shows what it is. Structure that
 * a relative change e of the coefficients would remove makes the valuations drift by at least e / t,
 * so t times the drift bounds what can still be hidden.
 */
export class Endgame {
  private readonly stepper: Stepper;
  private readonly valuations: Valuations;

  constructor(stepper: Stepper) {
    this.stepper = stepper;
    this.valuations = new Valuations(stepper);
  }

  /** A finite end is left in the homotopy's point. */
  run(timeLeft: number, care: Care): Outcome {
    const { stepper, valuations } = this;
    const asked = stepper.homotopy.leg.resolution ?? DEFAULT_RESOLUTION;
    const resolution = Math.max(asked * DEEPER_WITH_CARE ** care, FINEST_RESOLUTION);
    if (!this.descendFrom(-Math.log(timeLeft))) return FAILED;
    let [nextRegular, nextSingular] = [0, 0];
    const shelters: Bookmark[] = [];
    let wasLeaving = false;
    while (stepper.time < DEEPEST) {
      const exhausted = !this.stepDown();
      if (stepper.stuck && stepper.terrain.condition < BLAMED_ON_ROUNDING) break;
      const { condition } = stepper.terrain;
      if (condition > (SHELTERS[shelters.length] ?? Infinity)) shelters.unshift(stepper.bookmark());
      wasLeaving ||=
        shelters.length > 0 && valuations.drift / condition <= asked && valuations.leaveDomain(false);
      // Beside a nonreduced set the condition outruns 1 / t, and the coefficients' rounding turns the path back.
      if (wasLeaving && condition > STEERABLE_IN_EXTENDED && asked >= DEFAULT_RESOLUTION) return DIVERGED;

      const hidden = exhausted ? 0 : Math.exp(-stepper.time) * Math.max(valuations.drift, DOUBLE_ROUNDING);
      if (hidden <= resolution && valuations.leaveDomain(exhausted)) return DIVERGED;
      const deepEnough = hidden <= Math.min(resolution, CLUSTER_WIDTH ** 2) && this.clusterIsResolved(asked);
      const lastCall =
        (exhausted || (deepEnough && stepper.time >= nextSingular)) && valuations.stayInDomain();

      if ((lastCall || stepper.time >= nextRegular) && looksRegular(stepper, valuations)) {
        const accuracy = finishRegular(stepper, valuations);
        if (accuracy < 1) return { status: PathStatus.regular, accuracy, winding: 1 };
        nextRegular = stepper.time + REGULAR_PAUSE;
      }
      if (lastCall) {
        const here = stepper.bookmark();
        const outcome = this.finishSingular([here, ...shelters.filter(({ time }) => time < here.time)]);
        if (outcome.status !== PathStatus.failed) return outcome;
        // The loop went round another branch point; a smaller one may not.
        nextSingular = here.time + SINGULAR_PAUSE;
        stepper.returnTo(here);
        if (!exhausted && !this.descendFrom(here.time)) break;
      }
      if (exhausted) break;
    }
    return wasLeaving ? DIVERGED : FAILED;
  }

  private descendFrom(time: number): boolean {
    const { stepper } = this;
    stepper.clock.descend();
    if (!stepper.start(time, !stepper.homotopy.leg.vanishing)) return false;
    this.valuations.begin();
    return true;
  }

  /** Takes one step, and keeps rounding below the path's detail. False if the path can go no further. */
  private stepDown(): boolean {
    const { stepper, valuations } = this;
    const { homotopy } = stepper;
    do if (stepper.stuck) return false;
    while (!stepper.advance(Infinity));
    valuations.update();

    const { drift, speed } = valuations;
    // Without logarithms the predictor must follow the leading power too.
    const detail = Math.max(drift, FINEST_DETAIL, homotopy.leg.vanishing ? speed : 0);
    const condition = homotopy.condition();
    const noisyInDoubles = condition > WELL_CONDITIONED && DOUBLE_ROUNDING * condition > NOISE_SHARE * detail;
    homotopy.extended ||=
      noisyInDoubles || condition > (stepper.step < SHORT_STEP ? STEERABLE_IN_A_BEND : STEERABLE_IN_DOUBLES);
    stepper.terrain.detail = Math.min(DETAIL_OVER_DRIFT * detail, 1);
    stepper.terrain.condition = condition;
    stepper.terrain.speed = speed;
    return !(homotopy.extended && homotopy.rounding * condition > NOISE_SHARE * detail);
  }

  /**
   * Whether the paths to this end are as close as distinct roots may be. Short coefficients hide
   * nothing so deep, and for them it is enough that the path has become hard to follow.
   */
  private clusterIsResolved(resolution: number): boolean {
    const { stepper, valuations } = this;
    if (stepper.time >= -Math.log(SMALLEST_CLUSTER_TIME)) return true;
    if (resolution < DEFAULT_RESOLUTION) return valuations.drift <= FINEST_DETAIL;
    return valuations.drift <= CLUSTER_WIDTH || stepper.terrain.condition > STEERABLE_IN_EXTENDED;
  }

  private finishSingular(places: readonly Bookmark[]): Outcome {
    const { stepper, valuations } = this;
    const approach = valuations.approach();
    const { homotopy } = stepper;
    const series = powerSeriesLimit(stepper, valuations);
    const bySeries = acceptLimit(homotopy, series, approach);
    if (bySeries.accuracy <= GOOD_WITHOUT_A_LOOP) return bySeries;
    for (const place of places) {
      stepper.returnTo(place);
      const byLoop = acceptLimit(homotopy, cauchyLimit(stepper, Math.exp(-place.time)), approach);
      if (byLoop.accuracy < bySeries.accuracy) return byLoop;
    }
    return acceptLimit(homotopy, series, approach);
  }
}
