/** Every threshold by which end points are judged. All are relative. */

/** Accuracies are estimates, so points count as equal within this many times theirs. */
const ACCURACY_MARGIN = 100;

/** Two refinements of one simple root agree to this at least; simple roots that are closer count as one. */
const SAME_ROOT = 1e-14;

/** Refinement in double-double brings a simple root this close, unless its condition is above 1e16. */
export const SHARP_ROOT = 1e-15;

/** Endgames agree to this at least. */
export const SAME_SINGULAR_END = 1e-9;

/** A simple root this near a multiple one would have been counted into it. */
export const INSEPARABLE_ROOTS = 1e-12;

/** No estimate of accuracy makes points equal that are further apart than this. */
const WIDEST = 1e-5;

/** Two runs agree on a root to this at least, and on a small coordinate to this much of 1. */
export const SAME_NEIGHBOURHOOD = 1e-6;

/** Roots of a generic system are far apart, and are not refined to the last digit. */
export const SAME_GENERIC_ROOT = 1e-7;

/** Two paths to a far multiple root can be closer than that. With the most care, their landmarks have all digits. */
export const SAME_SHARP_LANDMARK = 1e-13;

/** A singular end is taken to be at least this inaccurate when it is evaluated. */
const SINGULAR_ACCURACY = 1e-12;

/** The backward error of a root, in units of its accuracy times its degree, is about 1. */
const RESIDUAL_MARGIN = 32;

/** A nullity that is too large costs a stage of the cascade; one too small loses a component. */
export const NULLITY_ACCURACY = 1e-8;

/** A linear equation is independent of others if this much of its gradient is orthogonal to theirs. */
export const INDEPENDENT_ROW = 1e-4;

/** An imaginary part is zero within this many times the accuracy. */
export const REAL_MARGIN = 8;

/** How far from the zero set `member` lets a point be by default: users type about eight digits. */
export const MEMBER_TOLERANCE = 1e-6;

export function sameEndTolerance(accuracy: number, singular: boolean): number {
  return Math.min(WIDEST, Math.max(ACCURACY_MARGIN * accuracy, singular ? SAME_SINGULAR_END : SAME_ROOT));
}

/** The largest backward error with which an end still solves equations of this degree. */
export function residualTolerance(accuracy: number, singular: boolean, degree: number): number {
  const error = Math.max(accuracy, singular ? SINGULAR_ACCURACY : Number.EPSILON);
  return RESIDUAL_MARGIN * (degree + 1) * Math.min(error, WIDEST);
}
