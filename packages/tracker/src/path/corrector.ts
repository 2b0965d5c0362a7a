import type { Homotopy } from './homotopy.ts';
import { CONVERGED, DOUBLE_ROUNDING, STEP_RULES, STEP_SLACK } from './tolerances.ts';
import type { StepRules } from './tolerances.ts';

/** A term of degree d is far from linear over 1 / d, so above this degree predictions must be better. */
const ORDINARY_DEGREE = 10;
/** The error left in a point must be this far below the predictor's, which will magnify it. */
const CORRECTED_SHARE = 0.06;
const CREPT_SHARE = 0.03;
const MOST_CONTRACTIONS = 6;
/** Beside a nearly double path, Newton's method only halves the error for a while. */
const MOST_CREEPS = 24;
const EASY_CREEPS = 14;
/** Below this detail a path is close to its limit, and no other limit is in reach. */
export const FINE_DETAIL = 0.05;
/** The residual, times the condition, at which a tangent can be trusted. */
const ON_PATH = 1e-2;
/** Multiples of the rounding error that a residual, an update and a prediction cannot be asked to beat. */
const RESIDUAL_ROUNDINGS = 30;
const UPDATE_NOISES = 10;
const PREDICTION_NOISES = 100;

/** What an endgame knows of the path at its present point. Elsewhere all are 1. */
export interface Terrain {
  /** The scale of the path's own features, to which all tolerances shrink. */
  detail: number;
  speed: number;
  condition: number;
}

/** Newton's method on a prediction, and the verdict on it. */
export class Corrector {
  rules: StepRules = STEP_RULES[0];
  readonly terrain: Terrain = { detail: 1, speed: 1, condition: 1 };
  /** The last prediction's error over what was aimed for. */
  miss = 0;
  private readonly homotopy: Homotopy;

  constructor(homotopy: Homotopy) {
    this.homotopy = homotopy;
  }

  /** The error that predictions aim for. */
  get predictorError(): number {
    return this.rules.predictorError * Math.min(1, ORDINARY_DEGREE / this.homotopy.largestDegree);
  }

  /** The rounding error in the point. */
  get noise(): number {
    return this.homotopy.rounding * this.terrain.condition + DOUBLE_ROUNDING;
  }

  /** Moves the homotopy's point onto the path. False if it was not near enough to be sure which. */
  correct(): boolean {
    const { detail } = this.terrain;
    const aim = Math.max(this.predictorError * detail, PREDICTION_NOISES * this.noise);
    const first = this.homotopy.newton();
    this.miss = first / aim;
    return this.miss <= STEP_SLACK && (detail < FINE_DETAIL ? this.creep(first, aim) : this.contract(first));
  }

  /** Newton's method must contract as it does only close to a root. */
  private contract(first: number): boolean {
    const converged = Math.max(CONVERGED, UPDATE_NOISES * this.noise);
    const enough = Math.max(CORRECTED_SHARE * first, converged);
    let update = first;
    for (let count = 1; update > enough || !this.isOnPath(); count++) {
      if (count === MOST_CONTRACTIONS) return false;
      const next = this.homotopy.newton();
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
    const enough = Math.max(CREPT_SHARE * aim, UPDATE_NOISES * this.noise);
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
    const { homotopy } = this;
    const { condition, detail, speed } = this.terrain;
    if (detail === 1 && condition < 1 / ON_PATH) return true;
    const allowed = (ON_PATH / condition) * (detail < speed ? detail / speed : 1);
    return homotopy.lastResidual() <= Math.max(allowed, RESIDUAL_ROUNDINGS * homotopy.rounding);
  }
}
