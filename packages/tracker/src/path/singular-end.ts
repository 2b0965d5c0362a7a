import { PathStatus } from '../contract.ts';
import type { Homotopy } from './homotopy.ts';
import { DOUBLE_ROUNDING } from './tolerances.ts';

/** An estimate that cannot give this much was made too far from the target. */
const SINGULAR_ACCURACY = 1e-8;
const SINGULAR_RESIDUAL = 1e-9;
/** A coordinate within this many times its error is zero. */
const ZERO_MARGIN = 10;

export interface Outcome {
  readonly status: PathStatus;
  readonly accuracy: number;
  readonly winding: number;
}

export const FAILED: Outcome = { status: PathStatus.failed, accuracy: Infinity, winding: 1 };

/** An estimate of a singular end. */
export interface Limit {
  readonly limit: Float64Array;
  /** The absolute error of each coordinate. */
  readonly errors: Float64Array;
  readonly winding: number;
}

/** What the deepest point of a path says of its end. */
export interface Approach {
  readonly point: Float64Array;
  /** How far each coordinate can still move. */
  readonly reach: Float64Array;
  readonly goesToZero: readonly boolean[];
  readonly rowSizes: Float64Array;
}

/** Checks an estimate against the path and the equations, and leaves it in the homotopy's point. */
export function acceptLimit(homotopy: Homotopy, estimate: Limit | undefined, approach: Approach): Outcome {
  if (!estimate) return FAILED;
  const { limit, errors, winding } = estimate;
  const { n, leg } = homotopy;
  let accuracy = DOUBLE_ROUNDING;
  for (let j = 0; j < n; j++) {
    const [re, im] = limit.subarray(2 * j);
    const size = Math.hypot(re, im);
    const move = Math.hypot(re - approach.point[2 * j], im - approach.point[2 * j + 1]);
    const unresolved = size <= ZERO_MARGIN * errors[j] && leg.domain === 'affine';
    if (approach.goesToZero[j] || unresolved) limit.fill(0, 2 * j, 2 * j + 2);
    else if (move <= approach.reach[j] + ZERO_MARGIN * errors[j])
      accuracy = Math.max(accuracy, errors[j] / size);
    else return FAILED;
  }
  homotopy.point.set(limit);
  const solves = leg.vanishing || homotopy.residual(approach.rowSizes) <= SINGULAR_RESIDUAL;
  return solves && accuracy <= SINGULAR_ACCURACY
    ? { status: PathStatus.singular, accuracy, winding }
    : FAILED;
}
