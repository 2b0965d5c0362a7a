import { PathStatus } from '../contract.ts';
import type { Care, Ends, Leg } from '../contract.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { Endgame } from './endgame.ts';
import { Homotopy } from './homotopy.ts';
import { converge, hasCollapsedCoordinate, polish, settle } from './regular-end.ts';
import { FAILED } from './singular-end.ts';
import type { Outcome } from './singular-end.ts';
import { Stepper } from './stepper.ts';
import { CONVERGED, GATE, PLAINLY_REGULAR, STEP_RULES, STEP_SLACK } from './tolerances.ts';

/** A polyhedral path starts where the terms off its cell have decayed by at least exp(-this). */
const FIRST_DECAY = 3;
const MOST_START_TRIES = 10;
/** A target of a very different scale keeps a path moving when s has run out of digits; log t has not. */
const LAST_TIME_ON_LINE = 1e-7;
/** How far `refine` may move a point: further, and it was not near a root. */
const REFINING_REACH = 0.05;
/** Once even the heaviest term has decayed by less than exp(-this), nothing more wakes, and time runs evenly. */
const LAST_DECAY = 5;

const SHARP_LANDMARK = 1e-15;
/** Beside a nearly double path Newton's method only halves the error, and this many halvings give ten digits. */
const MOST_SHARPENINGS = 34;

function regularEnd(accuracy: number): Outcome {
  return { status: PathStatus.regular, accuracy, winding: 1 };
}

/** Takes the paths of one support from start to end, one at a time. */
export class PathTracker {
  private readonly homotopy: Homotopy;
  private readonly stepper: Stepper;
  private readonly endgame: Endgame;

  constructor(kernel: Kernel) {
    this.homotopy = new Homotopy(kernel);
    this.stepper = new Stepper(this.homotopy);
    this.endgame = new Endgame(this.stepper);
  }

  load(leg: Leg): void {
    this.homotopy.load(leg);
  }

  track(start: Float64Array, weights: Float64Array | undefined, care: Care, ends: Ends, path: number): void {
    this.begin(start, weights, care);
    if (weights) this.record(this.followPolyhedral(weights), ends, path);
    else if (this.homotopy.leg.ending === 'regular') this.record(this.followLine(care), ends, path);
    else this.record(this.followIntoEndgame(care, ends.landmarks, path), ends, path);
  }

  refine(start: Float64Array, care: Care, ends: Ends, path: number): void {
    this.begin(start, undefined, care);
    if (this.homotopy.mayOverflow()) this.homotopy.recentre(0);
    this.record(this.settleAtEnd(), ends, path);
  }

  private begin(start: Float64Array, weights: Float64Array | undefined, care: Care): void {
    this.homotopy.beginPath(start, weights, care === 3);
    this.stepper.beginPath(STEP_RULES[care]);
  }

  private followLine(care: Care): Outcome {
    const { stepper } = this;
    stepper.clock.runAlongLine();
    if (!stepper.start(0, false)) return FAILED;
    while (1 - stepper.time > LAST_TIME_ON_LINE) {
      if (stepper.stuck) return FAILED;
      stepper.advance(1);
    }
    if (stepper.time === 1) return this.settleAtEnd();
    const outcome = this.endgame.run(1 - stepper.time, care);
    return outcome.status === PathStatus.regular ? outcome : FAILED;
  }

  private followPolyhedral(weights: Float64Array): Outcome {
    const { stepper } = this;
    // The coefficients' own move counts as a weight of 1.
    let lightest = 1;
    let heaviest = 1;
    for (let term = 0; term < weights.length; term++) {
      if (weights[term] > 0 && weights[term] < lightest) lightest = weights[term];
      if (weights[term] > heaviest) heaviest = weights[term];
    }
    const unit = LAST_DECAY / heaviest;
    stepper.clock.runPolyhedral(unit);
    let tau = (FIRST_DECAY - Math.log(stepper.tightness)) / lightest;
    for (let tries = 0; tries < MOST_START_TRIES; tries++, tau *= 2) {
      if (!stepper.start(-Math.log1p(tau / unit), false)) continue;
      if (!stepper.advanceTo(0)) break;
      this.homotopy.dropWeights();
      return this.settleAtEnd();
    }
    return FAILED;
  }

  private followIntoEndgame(care: Care, landmarks: Float64Array, path: number): Outcome {
    const { stepper, homotopy } = this;
    const gate = 1 - GATE;
    stepper.clock.runAlongLine();
    if (!stepper.start(0, false)) return FAILED;
    let triedAt = -1;
    while (stepper.time < gate) {
      if (stepper.stuck) return FAILED;
      if (stepper.canReach(1) && triedAt < stepper.time) {
        const accuracy = this.leapToEnd();
        if (accuracy < 1) return regularEnd(accuracy);
        triedAt = stepper.time;
        stepper.step = Math.min(stepper.step, 0.7 * (1 - stepper.time));
      }
      stepper.advance(gate);
    }
    if (stepper.twins.joined) return this.endgame.run(GATE, care);
    if (!this.sharpenLandmark(care)) return FAILED;
    stepper.point.set(homotopy.point);
    landmarks.set(homotopy.point, path * homotopy.point.length);
    return this.endgame.run(GATE, care);
  }

  /** Landmarks are compared. With the most care they must part paths that agree to a dozen digits. */
  private sharpenLandmark(care: Care): boolean {
    const [tolerance, iterations] = care === 3 ? [SHARP_LANDMARK, MOST_SHARPENINGS] : [CONVERGED, 3];
    for (let count = 0; count < iterations; count++) if (!(this.homotopy.newton() > tolerance)) return true;
    return care < 3;
  }

  /** Most ends are plainly regular, and one more step reaches them. Returns the accuracy, or NaN. */
  private leapToEnd(): number {
    const { stepper, homotopy } = this;
    const { rules, predictorError } = stepper.corrector;
    stepper.predict(1);
    homotopy.floorRows(stepper.rowSizes);
    const converged = converge(
      homotopy,
      STEP_SLACK * predictorError,
      CONVERGED,
      STEP_SLACK * rules.contraction,
    );
    const condition = converged ? homotopy.condition() : Infinity;
    if (
      !(condition < PLAINLY_REGULAR) ||
      (homotopy.leg.domain === 'torus' && hasCollapsedCoordinate(homotopy))
    ) {
      homotopy.floorRows(undefined);
      return NaN;
    }
    return polish(homotopy, condition);
  }

  private settleAtEnd(): Outcome {
    const accuracy = settle(this.homotopy, this.stepper.point, REFINING_REACH);
    return accuracy < 1 ? regularEnd(accuracy) : FAILED;
  }

  private record({ status, accuracy, winding }: Outcome, ends: Ends, path: number): void {
    const { homotopy, stepper } = this;
    const hasEnd = status === PathStatus.regular || status === PathStatus.singular;
    ends.status[path] = status;
    ends.points.set(hasEnd ? homotopy.point : stepper.point, path * homotopy.point.length);
    ends.accuracy[path] = accuracy;
    ends.winding[path] = winding;
    ends.steps[path] = stepper.steps;
  }
}
