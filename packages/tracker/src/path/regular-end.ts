import type { Homotopy } from './homotopy.ts';
import {
  CONVERGED,
  DOUBLE_ROUNDING,
  EXTENDED_ROUNDING,
  PLAINLY_REGULAR,
  REGULAR_IN_EXTENDED,
} from './tolerances.ts';

const MOST_ITERATIONS = 8;
/** At a singular root Newton's updates shrink by a half at best. */
const QUADRATIC_CONTRACTION = 0.2;
/** A coordinate that fell this far below its scale may be zero. */
const COLLAPSED = 1e-6;
/** Each iteration takes 16 digits off a true zero, and these take it down to NEARLY_ZERO. */
const POLISHING_ITERATIONS = 6;
/** A coordinate without two good digits cannot be told from zero. */
const UNRESOLVED = 0.01;

/** Newton's method on the target. False unless it converges quadratically from a first update within `reach`. */
export function converge(
  homotopy: Homotopy,
  reach: number,
  tolerance: number,
  contraction: number = QUADRATIC_CONTRACTION,
): boolean {
  homotopy.moveToTarget();
  let limit = reach;
  for (let count = 0; count < MOST_ITERATIONS; count++) {
    const update = homotopy.newton();
    if (update <= tolerance) return true;
    if (!(update <= limit)) return false;
    limit = contraction * update;
  }
  return false;
}

export function hasCollapsedCoordinate({ point, scales }: Homotopy): boolean {
  for (let j = 0; j < scales.length; j++) {
    if (Math.abs(point[2 * j]) + Math.abs(point[2 * j + 1]) < COLLAPSED * scales[j]) return true;
  }
  return false;
}

/**
 * Refines a converged regular root from the exact coefficients, and sets to zero each coordinate
 * that cannot be told from it. Returns the accuracy.
 */
export function polish(homotopy: Homotopy, condition: number): number {
  if (!homotopy.extended && condition < PLAINLY_REGULAR && !hasCollapsedCoordinate(homotopy)) {
    const update = homotopy.refineResidual();
    return DOUBLE_ROUNDING + update * condition * CONVERGED;
  }
  const { n, point } = homotopy;
  homotopy.floorRows(undefined);
  homotopy.extended = true;
  homotopy.moveToTarget();
  const errors = new Float64Array(n);
  for (let count = 0; count < POLISHING_ITERATIONS; count++) {
    homotopy.newton();
    for (let j = 0; j < n; j++) errors[j] = homotopy.solutionSize(j);
    if (errors.every((error) => error < DOUBLE_ROUNDING)) break;
  }
  homotopy.condition();
  let accuracy = DOUBLE_ROUNDING;
  for (let j = 0; j < n; j++) {
    const error = errors[j] + EXTENDED_ROUNDING * homotopy.solutionSize(j);
    if (error >= UNRESOLVED) point[2 * j] = point[2 * j + 1] = 0;
    else accuracy = Math.max(accuracy, error);
  }
  return accuracy;
}

/** Settles on the regular root of the target near the present point. Returns its accuracy, or NaN if there is none. */
export function settle(homotopy: Homotopy, start: Float64Array, reach: number): number {
  const { leg } = homotopy;
  if (leg.vanishing) homotopy.floorRows(sizesNearby(homotopy));
  if (!homotopy.extended) {
    homotopy.setPoint(start);
    const condition = converge(homotopy, reach, CONVERGED) ? homotopy.condition() : Infinity;
    if (condition < PLAINLY_REGULAR) {
      return leg.ending === 'endgame'
        ? polish(homotopy, condition)
        : DOUBLE_ROUNDING * Math.max(1, condition);
    }
    homotopy.extended = true;
  }
  homotopy.setPoint(start);
  if (!converge(homotopy, reach, EXTENDED_ROUNDING * REGULAR_IN_EXTENDED)) return NaN;
  const condition = homotopy.condition();
  if (!(condition < REGULAR_IN_EXTENDED)) return NaN;
  return leg.ending === 'endgame' ? polish(homotopy, condition) : DOUBLE_ROUNDING;
}

function sizesNearby(homotopy: Homotopy): Float64Array {
  const { point, scales, rowSizes } = homotopy;
  scales.forEach((scale, j) => point.set([scale, 0], 2 * j));
  homotopy.residual(rowSizes);
  return rowSizes.slice();
}
