import type { Care } from '../contract.ts';

/** Errors and distances are relative, coordinate by coordinate, and the largest counts. */

/** The relative rounding error of one evaluation, in each precision. */
export const DOUBLE_ROUNDING = 2e-16;
export const EXTENDED_ROUNDING = 1e-31;

export interface StepRules {
  /** The ratio of the second Newton update to the first that steps aim for. */
  readonly contraction: number;
  /** The predictor's error that steps aim for when Newton's method would allow more. */
  readonly predictorError: number;
  /** The longest step, as a share of the leg or in the logarithm of the time left. */
  readonly longestStep: number;
  readonly longestLogarithmicStep: number;
  /** A path that needs more steps than this is stuck, not long. */
  readonly budget: number;
  /** Whether a path may be followed together with a twin that is too close to keep apart from. */
  readonly allowsTwins?: boolean;
}

export const STEP_RULES: Readonly<Record<Care, StepRules>> = {
  0: {
    contraction: 0.05,
    predictorError: 0.05,
    longestStep: 0.5,
    longestLogarithmicStep: 2.5,
    budget: 3000,
  },
  1: { contraction: 0.005, predictorError: 2e-3, longestStep: 0.1, longestLogarithmicStep: 1, budget: 6000 },
  2: {
    contraction: 5e-4,
    predictorError: 1e-4,
    longestStep: 0.02,
    longestLogarithmicStep: 0.5,
    budget: 12_000,
  },
  3: {
    contraction: 2e-4,
    predictorError: 2e-5,
    longestStep: 0.01,
    longestLogarithmicStep: 0.3,
    budget: 20_000,
    allowsTwins: true,
  },
};

/** A step may miss what it aimed for by this factor before it is taken back. */
export const STEP_SLACK = 4;
/** An update this small ends Newton's method: the next would be lost in rounding. */
export const CONVERGED = 1e-10;

/** Rounding error in the point from which it is blamed for steps that keep failing. */
export const NOISE_FOR_EXTENDED = 1e-11;
/** Up to this condition number a converged point is regular: a singular one's is above 1 / CONVERGED. */
export const PLAINLY_REGULAR = 1e5;
/** Beyond this condition, double-double cannot tell a simple root from a double one by Newton's method alone. */
export const REGULAR_IN_EXTENDED = 1e14;

/** On a leg with vanishing coordinates, each counts as at least this share of the point's size. */
export const VANISHING_FLOOR = 1e-3;
/** The toric Jacobian needs nonzero coordinates, so zero is kept at this share of the coordinate's scale. */
export const NEARLY_ZERO = 1e-70;

/** The time left, 1 - s, at which a path without a plain regular end enters the endgame and leaves its landmark. */
export const GATE = 1 / 64;
export const DEFAULT_RESOLUTION = 1e-13;
export const FINEST_RESOLUTION = 1e-24;
/** Roots closer than this are one multiple root. */
export const CLUSTER_WIDTH = 1e-11;
/** The predictor's history is in doubles, so it cannot follow finer detail. */
export const FINEST_DETAIL = 1e-12;
