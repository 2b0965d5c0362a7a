import { Clock } from './clock.ts';
import type { Homotopy } from './homotopy.ts';
import { Predictor } from './predictor.ts';
import {
  CONVERGED,
  DOUBLE_ROUNDING,
  NOISE_FOR_EXTENDED,
  STEP_BUDGET,
  STEP_RULES,
  STEP_SLACK,
} from './tolerances.ts';
import type { StepRules } from './tolerances.ts';

const E = (name: string, value: number): number => Number(globalThis.process?.env[name] ?? value);
/** How far the first step, which has only a tangent to go by, may move the point. */
const FIRST_MOVE = E('FM', 0.15);
const FASTEST_GROWTH = E('FG', 2.5);
const SAFETY = E('SF', 0.85);
/** A step may stretch by this much to land on its goal. */
const STRETCH = 1.15;
const MOST_CONTRACTIONS = 6;
const MOST_CREEPS = 24;
const EASY_CREEPS = 14;
/** Below this detail a path is close to its limit, and no other limit is in reach. */
const FINE_DETAIL = E('FDT', 0.05);
const CREPT_SHARE = E('CRS', 0.03);
/** The residual, times the condition, at which a tangent can be trusted. */
const ON_PATH = E('OP', 1e-2);
const RESIDUAL_ROUNDINGS = 30;
/** Where the detail is fine the path is all but straight, so a step this short in log t gets nowhere. */
const CRAWL = 4e-3;
const CRAWLS_TO_RESTART = 6;
const MOST_CRAWLS = 30;
/** The error left in a point must be this far below the predictor's, which will magnify it. */
const CORRECTED_SHARE = E('CS', 0.06);
/** So many steps taken back in a row suggest that rounding, not the path, is the trouble. */
const SUSPICIOUS_REJECTIONS = 3;
const LARGEST_KINK = E('LK', 0.7);
const ORDINARY_DEGREE = 10;
const SHORTEST_STEP = 1e-15;

/** A place on a path to come back to. */
export interface Bookmark {
  readonly point: Float64Array;
  readonly time: number;
  readonly detail: number;
  readonly speed: number;
  readonly condition: number;
}

/** Follows one path by prediction and correction, choosing its own steps. */
export class Stepper {
  readonly homotopy: Homotopy;
  readonly clock = new Clock();
  /** The last accepted point, with its tangent in the clock's time and the sizes of its equations. */
  readonly point: Float64Array;
  readonly tangent: Float64Array;
  readonly rowSizes: Float64Array;
  readonly guess: Float64Array;
  rules: StepRules = STEP_RULES[0];
  time = 0;
  step = 0;
  steps = 0;
  /**
   * In an endgame, the scale of the path's own features, to which all tolerances shrink, and the
   * point's condition and speed. Elsewhere all are 1.
   */
  detail = 1;
  speed = 1;
  condition = 1;
  private readonly predictor: Predictor;
  private readonly nextTangent: Float64Array;
  private rejections = 0;
  private crawled = 0;
  /** The last prediction's error over what was aimed for. */
  private miss = 0;

  constructor(homotopy: Homotopy) {
    const { n } = homotopy;
    this.homotopy = homotopy;
    this.point = new Float64Array(2 * n);
    this.tangent = new Float64Array(2 * n);
    this.nextTangent = new Float64Array(2 * n);
    this.guess = new Float64Array(2 * n);
    this.rowSizes = new Float64Array(n);
    this.predictor = new Predictor(n);
  }

  get stuck(): boolean {
    if (this.crawled > MOST_CRAWLS) return true;
    return this.steps >= STEP_BUDGET || !(this.step > SHORTEST_STEP * Math.abs(this.time) + 1e-200);
  }

  /** The error that predictions aim for. A term of degree d is far from linear over 1 / d. */
  get predictorError(): number {
    return this.rules.predictorError * Math.min(1, ORDINARY_DEGREE / this.homotopy.largestDegree);
  }

  /** The rounding error in the point. */
  get noise(): number {
    return this.homotopy.rounding * this.condition + DOUBLE_ROUNDING;
  }

  beginPath(rules: StepRules): void {
    this.rules = rules;
    this.steps = 0;
    this.detail = this.condition = this.speed = 1;
    this.point.set(this.homotopy.point);
  }

  bookmark(): Bookmark {
    const { point, time, detail, speed, condition } = this;
    return { point: point.slice(), time, detail, speed, condition };
  }

  /** The clock must be started anew after this. */
  returnTo({ point, detail, speed, condition }: Bookmark): void {
    this.point.set(point);
    this.detail = detail;
    this.speed = speed;
    this.condition = condition;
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
    if (!this.correct()) {
      if (!this.extendIfNoisy()) return false;
      return this.start(time, logarithmic);
    }
    this.time = time;
    this.rejections = this.crawled = 0;
    this.findTangent(time);
    this.keepPoint();
    this.predictor.restart(point, tangent, logarithmic);
    let speed = 0;
    for (let k = 0; k < point.length; k++)
      speed = Math.max(speed, Math.abs(tangent[k]) / homotopy.scales[k >> 1]);
    this.step = Math.min(
      (FIRST_MOVE * Math.sqrt(this.rules.contraction / STEP_RULES[0].contraction)) / speed,
      this.longestStep / 5,
    );
    return true;
  }

  /** Steps are corrected only as far as steering needs. This finishes the job, and returns a bound on what is left. */
  sharpen(): number {
    const { homotopy } = this;
    homotopy.newton();
    const update = homotopy.newton();
    this.findTangent(this.time);
    this.keepPoint();
    return update;
  }

  /** Whether the next step would get as far as `time`. */
  canReach(time: number): boolean {
    return this.time + STRETCH * this.step >= time;
  }

  /** Fills `guess` for `time`. */
  predict(time: number): void {
    this.predictor.predict(this.point, time - this.time, this.guess);
  }

  /** Tries one step, no further than `goal`. */
  advance(goal: number): boolean {
    const { homotopy, clock, point, guess, predictor } = this;
    // A history that straddles two close branches predicts badly however short the step.
    if (this.crawled % CRAWLS_TO_RESTART === CRAWLS_TO_RESTART - 1) predictor.forget();
    const time = this.canReach(goal) ? goal : this.time + Math.min(this.step, (goal - this.time) / 2);
    const step = time - this.time;
    this.steps++;
    const crawls = this.detail < FINE_DETAIL ** 2 && step < CRAWL * this.longestStep;
    this.crawled = crawls ? this.crawled + 1 : 0;
    this.predict(time);
    homotopy.measureAgainst(point, guess);
    homotopy.setPoint(guess);
    clock.move(homotopy, time);
    const accepted = this.correct() && this.continuesPath(time);
    const change = SAFETY / (predictor.order === 4 ? Math.sqrt(Math.sqrt(this.miss)) : Math.sqrt(this.miss));
    if (!accepted) {
      this.step = step * (change > 0.2 ? Math.min(change, 0.6) : 0.2);
      if (++this.rejections % SUSPICIOUS_REJECTIONS === 0 && this.extendIfNoisy()) this.step = step;
      return false;
    }
    const grown = step * Math.min(change, this.rejections > 0 ? 1 : FASTEST_GROWTH);
    // A step cut short to land on its goal says little about the next one.
    this.step = Math.min(
      step < 0.5 * this.step && change > 1 ? Math.max(grown, 0.5 * this.step) : grown,
      this.longestStep,
    );
    this.time = time;
    this.rejections = 0;
    this.keepPoint();
    predictor.advance(step);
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
    return this.clock.isLine ? this.rules.longestStep : this.rules.longestLogarithmicStep;
  }

  private correct(): boolean {
    const aim = Math.max(this.predictorError * this.detail, 100 * this.noise);
    const first = this.homotopy.newton();
    this.miss = first / aim;
    if (!(this.miss <= STEP_SLACK)) return false;
    if (this.detail < FINE_DETAIL ? this.creep(first, aim) : this.contract(first)) return true;
    this.miss = Math.max(this.miss, STEP_SLACK);
    return false;
  }

  /** Newton's method, which must contract as it does only close to a root. */
  private contract(first: number): boolean {
    const { homotopy } = this;
    const converged = Math.max(CONVERGED, 10 * this.noise);
    let update = first;
    for (let count = 1; update > Math.max(CORRECTED_SHARE * first, converged) || !this.isOnPath(); count++) {
      if (count === MOST_CONTRACTIONS) return false;
      const next = homotopy.newton();
      const strain = next <= converged ? 0 : next / update / this.rules.contraction;
      if (count === 1) this.miss = Math.max(this.miss, strain);
      if (!(strain <= STEP_SLACK)) return false;
      update = next;
    }
    return true;
  }

  /**
   * Beside a singular set Newton's method goes in fits and starts: towards the set, then along it.
   * It may, as long as every update stays far below the path's detail.
   */
  private creep(first: number, aim: number): boolean {
    const enough = Math.max(CREPT_SHARE * aim, 10 * this.noise);
    let update = first;
    for (let count = 1; update > enough || !this.isOnPath(); count++) {
      update = this.homotopy.newton();
      if (count === MOST_CREEPS || !(update <= STEP_SLACK * aim)) return false;
      this.miss = Math.max(this.miss, update / aim, (count / EASY_CREEPS) ** 4);
    }
    return true;
  }

  /** A small update is not enough: off an ill-conditioned path the Jacobian, and so the tangent, is another. */
  private isOnPath(): boolean {
    const { homotopy, condition, detail, speed } = this;
    if (detail === 1 && condition < 1 / ON_PATH) return true;
    const allowed = (ON_PATH / condition) * (detail < speed ? detail / speed : 1);
    return homotopy.lastResidual() <= Math.max(allowed, RESIDUAL_ROUNDINGS * homotopy.rounding);
  }

  /** Newton's method can converge well and still to another path; the tangent then gives it away. */
  private continuesPath(time: number): boolean {
    const { homotopy, predictor } = this;
    this.findTangent(time);
    const kink = predictor.measureKink(
      this.point,
      homotopy.point,
      this.nextTangent,
      time - this.time,
      homotopy.scales,
    );
    if (kink <= LARGEST_KINK) return true;
    this.miss = Math.max(this.miss, STEP_SLACK);
    return false;
  }

  private findTangent(time: number): void {
    const { homotopy, clock } = this;
    if (homotopy.nearOverflow()) {
      homotopy.recentre(clock.tau);
      clock.move(homotopy, time);
      homotopy.newton();
      this.rowSizes.set(homotopy.rowSizes);
    }
    homotopy.tangent(clock.rateRe, clock.rateIm, this.nextTangent);
  }

  private keepPoint(): void {
    const { homotopy, point, tangent, nextTangent, rowSizes } = this;
    for (let k = 0; k < point.length; k++) {
      point[k] = homotopy.point[k];
      tangent[k] = nextTangent[k];
    }
    for (let i = 0; i < rowSizes.length; i++) rowSizes[i] = homotopy.rowSizes[i];
  }

  /** Moves to double-double if the Jacobian last factored is too ill-conditioned for doubles. */
  private extendIfNoisy(): boolean {
    const { homotopy } = this;
    if (homotopy.extended) return false;
    homotopy.extended = DOUBLE_ROUNDING * homotopy.condition() > NOISE_FOR_EXTENDED * this.detail;
    return homotopy.extended;
  }
}
