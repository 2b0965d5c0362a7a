import { Clock } from './clock.ts';
import { Corrector, FINE_DETAIL } from './corrector.ts';
import type { Terrain } from './corrector.ts';
import type { Homotopy } from './homotopy.ts';
import { Predictor } from './predictor.ts';
import { DOUBLE_ROUNDING, NOISE_FOR_EXTENDED, STEP_RULES } from './tolerances.ts';
import type { StepRules } from './tolerances.ts';
import { Twins } from './twins.ts';

/** The first step has only a tangent to go by: it may move the point this far, and be this share of the longest. */
const FIRST_MOVE = 0.15;
const FIRST_SHARE = 0.2;
/** Bounds on the ratio of one step to the last. Step counts change by 1 or 2% over a wide range of these. */
const FASTEST_GROWTH = 3;
const LEAST_SHRINKING = 0.6;
const MOST_SHRINKING = 0.2;
const SAFETY = 0.85;
/** A step may stretch by this much to land on its goal. */
const STRETCH = 1.15;
/** On noon-7, 2% of the paths jumped without this limit, and none with a limit up to 1. */
const LARGEST_KINK = 0.7;
/** So many steps taken back in a row suggest that rounding, not the path, is the trouble. */
const SUSPICIOUS_REJECTIONS = 3;
/** Where the detail is fine the path is all but straight, so this share of the longest step gets nowhere. */
const CRAWL = 4e-3;
const CRAWLS_TO_RESTART = 6;
const MOST_CRAWLS = 30;
/** A step must change the time, and near time 0 must not underflow. */
const SHORTEST_SHARE = 1e-15;
const SHORTEST_STEP = 1e-200;

/** A place on a path to come back to. */
export interface Bookmark {
  readonly point: Float64Array;
  readonly time: number;
  readonly terrain: Terrain;
}

/** Follows one path by prediction and correction, choosing its own steps. */
export class Stepper {
  readonly homotopy: Homotopy;
  readonly corrector: Corrector;
  readonly clock = new Clock();
  /** The last accepted point, with its tangent in the clock's time and the sizes of its equations. */
  readonly point: Float64Array;
  readonly tangent: Float64Array;
  readonly rowSizes: Float64Array;
  readonly guess: Float64Array;
  readonly terrain: Terrain;
  readonly twins: Twins;
  time = 0;
  step = 0;
  steps = 0;
  private readonly predictor: Predictor;
  private rejections = 0;
  private crawled = 0;

  constructor(homotopy: Homotopy) {
    const { kernel } = homotopy;
    this.homotopy = homotopy;
    this.corrector = new Corrector(homotopy);
    this.predictor = new Predictor(homotopy);
    this.terrain = this.corrector.terrain;
    this.twins = new Twins(homotopy, this.terrain);
    this.point = kernel.view('accepted');
    this.tangent = kernel.view('tangent');
    this.guess = kernel.view('guess');
    this.rowSizes = kernel.view('acceptedRowSizes');
  }

  get stuck(): boolean {
    const moves = this.step > SHORTEST_SHARE * Math.abs(this.time) + SHORTEST_STEP;
    return (
      !moves || this.twins.parted || this.crawled > MOST_CRAWLS || this.steps >= this.corrector.rules.budget
    );
  }

  /** The rounding error in the point. */
  get noise(): number {
    return this.corrector.noise;
  }

  /** The care taken, as a share of the default's tolerance. */
  get tightness(): number {
    return this.corrector.rules.contraction / STEP_RULES[0].contraction;
  }

  beginPath(rules: StepRules): void {
    const { terrain } = this;
    this.corrector.rules = rules;
    this.steps = 0;
    this.twins.reset();
    terrain.detail = terrain.condition = terrain.speed = 1;
    this.point.set(this.homotopy.point);
  }

  bookmark(): Bookmark {
    return { point: this.point.slice(), time: this.time, terrain: { ...this.terrain } };
  }

  /** The clock must be started anew after this. */
  returnTo({ point, terrain }: Bookmark): void {
    this.point.set(point);
    Object.assign(this.terrain, terrain);
  }

  /** Starts the clock at `time` from the last point. False if that is not near a path there. */
  start(time: number, logarithmic: boolean): boolean {
    const { homotopy, clock, point, tangent } = this;
    homotopy.measureAgainst(point, point);
    homotopy.setPoint(point);
    clock.move(homotopy, time);
    if (homotopy.mayOverflow()) {
      homotopy.recentre(clock.tau);
      clock.move(homotopy, time);
    }
    if (!this.corrector.correct()) return this.extendIfNoisy() && this.start(time, logarithmic);
    this.time = time;
    this.rejections = this.crawled = 0;
    this.findTangent(time);
    homotopy.kernel.double.accept();
    this.predictor.restart(logarithmic);
    let speed = 0;
    for (let k = 0; k < point.length; k++)
      speed = Math.max(speed, Math.abs(tangent[k]) / homotopy.scales[k >> 1]);
    this.step = Math.min((FIRST_MOVE * Math.sqrt(this.tightness)) / speed, FIRST_SHARE * this.longestStep);
    return true;
  }

  /** Steps are corrected only as far as steering needs. This finishes the job, and returns a bound on what is left. */
  sharpen(): number {
    const { homotopy } = this;
    homotopy.newton();
    const update = homotopy.newton();
    this.findTangent(this.time);
    homotopy.kernel.double.accept();
    return update;
  }

  /** Whether the next step would get as far as `time`. */
  canReach(time: number): boolean {
    return this.time + STRETCH * this.step >= time;
  }

  /** Puts the homotopy's point where the path should be at `time`. It counts as a step. */
  predict(time: number): void {
    this.steps++;
    this.predictor.predict(time - this.time);
  }

  /** Tries one step, no further than `goal`. */
  advance(goal: number): boolean {
    const { homotopy, corrector, predictor } = this;
    // A history that straddles two close branches predicts badly however short the step.
    if (this.crawled % CRAWLS_TO_RESTART === CRAWLS_TO_RESTART - 1) predictor.forget();
    const time = this.canReach(goal) ? goal : this.time + Math.min(this.step, (goal - this.time) / 2);
    const step = time - this.time;
    const crawls = this.terrain.detail < FINE_DETAIL ** 2 && step < CRAWL * this.longestStep;
    this.crawled = crawls ? this.crawled + 1 : 0;

    this.twins.beforeStep();
    this.predict(time);
    this.clock.move(homotopy, time);
    const accepted = corrector.correct() && this.continuesPath(time);
    const ratio = SAFETY / Math.sqrt(predictor.order === 4 ? Math.sqrt(corrector.miss) : corrector.miss);
    if (!accepted) {
      this.step = step * (ratio > MOST_SHRINKING ? Math.min(ratio, LEAST_SHRINKING) : MOST_SHRINKING);
      if (++this.rejections % SUSPICIOUS_REJECTIONS === 0 && this.extendIfNoisy()) this.step = step;
      return false;
    }
    const grown = step * Math.min(ratio, this.rejections > 0 ? 1 : FASTEST_GROWTH);
    // A step cut short to land on its goal says little about the next one.
    const kept = 2 * step < this.step && ratio > 1 ? this.step / 2 : 0;
    this.step = Math.min(Math.max(grown, kept), this.longestStep);
    this.time = time;
    this.rejections = 0;
    homotopy.kernel.double.accept();
    predictor.advance(step);
    if (corrector.rules.allowsTwins) this.twins.afterStep(this.step / this.longestStep);
    return true;
  }

  /** Steps all the way to `goal`. False if the path got stuck. */
  advanceTo(goal: number): boolean {
    while (this.time < goal) {
      if (this.stuck) return false;
      this.advance(goal);
    }
    return true;
  }

  private get longestStep(): number {
    const { rules } = this.corrector;
    return this.clock.isLine ? rules.longestStep : rules.longestLogarithmicStep;
  }

  /** Newton's method can converge well and still to another path; the tangent then gives it away. */
  private continuesPath(time: number): boolean {
    this.findTangent(time);
    return this.predictor.measureKink(time - this.time) <= LARGEST_KINK;
  }

  private findTangent(time: number): void {
    const { homotopy, clock } = this;
    if (homotopy.nearOverflow()) {
      homotopy.recentre(clock.tau);
      clock.move(homotopy, time);
      homotopy.newton();
      this.rowSizes.set(homotopy.rowSizes);
    }
    homotopy.findTangent(clock.rateRe, clock.rateIm);
  }

  /** Moves to double-double if the Jacobian last factored is too ill-conditioned for doubles. */
  private extendIfNoisy(): boolean {
    const { homotopy } = this;
    if (homotopy.extended) return false;
    homotopy.extended = DOUBLE_ROUNDING * homotopy.condition() > NOISE_FOR_EXTENDED * this.terrain.detail;
    return homotopy.extended;
  }
}
