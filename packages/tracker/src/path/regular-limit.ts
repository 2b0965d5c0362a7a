import { converge, polish } from './regular-end.ts';
import type { Stepper } from './stepper.ts';
import { CONVERGED, FINEST_DETAIL, PLAINLY_REGULAR, REGULAR_IN_EXTENDED } from './tolerances.ts';
import type { Valuations } from './valuation.ts';

/** Near a regular end the path is analytic in t: a valuation is small, or a whole number if its coordinate goes to zero. */
const NEARLY_STILL = 0.1;
const NEARLY_ONE = 0.7;
const MORE_THAN_ONE = 1.5;
/** The root must be this near the Taylor step, as a share of that step: the path's own root and not a neighbour's. */
const REACH = 0.3;
/** A regular end's condition is about that of the path just before it; a singular end's has no bound. */
const CONDITION_GROWTH = 8;
const CONFIRMATIONS = Math.log2(CONDITION_GROWTH) + 1;
const NOISE_MARGIN = 100;

export function looksRegular({ homotopy: { n, leg }, terrain }: Stepper, valuations: Valuations): boolean {
  for (let j = 0; j < n; j++) {
    const goesToZero = leg.domain === 'affine' && valuations.values[2 * j] > NEARLY_ONE;
    if (!goesToZero && valuations.size(j) > NEARLY_STILL) return false;
  }
  if (valuations.decay > NEARLY_ONE) return true;
  // A path that stands still shows no decay, which leaves the verdict to Newton's method.
  return valuations.drift < FINEST_DETAIL && terrain.condition < REGULAR_IN_EXTENDED;
}

function isWithinReach({ homotopy, guess, noise }: Stepper, valuations: Valuations): boolean {
  const { point, scales } = homotopy;
  let least = valuations.drift;
  for (let j = 0; j < scales.length; j++) {
    if (valuations.size(j) <= NEARLY_STILL) least = Math.max(least, valuations.size(j));
  }
  for (let k = 0; k < point.length; k++) {
    const reach = REACH * Math.max(least, valuations.size(k >> 1)) + NOISE_MARGIN * noise;
    if (!(Math.abs(point[k] - guess[k]) <= reach * scales[k >> 1])) return false;
  }
  return true;
}

/**
 * A guess in doubles lies 1e-16 off a singular set, which can pass for a regular root of condition
 * 1e16. More iterations bring it onto the set, or halve its distance each time, and the condition shows it.
 */
function staysPut({ homotopy }: Stepper, tolerance: number): boolean {
  for (let count = 0; homotopy.extended && count < CONFIRMATIONS; count++) {
    if (!(homotopy.newton() <= tolerance)) return false;
  }
  return true;
}

/** One Taylor step to t = 0, and Newton's method there. Returns the root's accuracy, or NaN if it is not regular. */
export function finishRegular(stepper: Stepper, valuations: Valuations): number {
  const { homotopy, point, tangent, guess } = stepper;
  const { condition } = stepper.terrain;
  const conditionsBefore = homotopy.conditions.slice();
  const wasExtended = homotopy.extended;
  homotopy.extended ||= condition > PLAINLY_REGULAR;
  for (let k = 0; k < point.length; k++) {
    guess[k] = valuations.values[k & ~1] > MORE_THAN_ONE ? 0 : point[k] + tangent[k];
  }
  homotopy.measureAgainst(point, point);
  homotopy.setPoint(guess);
  homotopy.floorRows(stepper.rowSizes);

  const least = homotopy.extended ? CONVERGED ** 2 : CONVERGED;
  const tolerance = Math.max(least, NOISE_MARGIN * homotopy.rounding * condition);
  const found =
    converge(homotopy, 1, tolerance) && staysPut(stepper, tolerance) && isWithinReach(stepper, valuations);
  const conditionAtEnd = found ? homotopy.condition() : Infinity;
  // Coordinate by coordinate, as one that goes to zero can mask the rest.
  const isSteady = (atEnd: number, j: number): boolean =>
    atEnd < Math.max(CONDITION_GROWTH * conditionsBefore[j], PLAINLY_REGULAR);
  if (conditionAtEnd < CONDITION_GROWTH * condition && homotopy.conditions.every(isSteady))
    return polish(homotopy, conditionAtEnd);
  homotopy.extended = wasExtended;
  homotopy.floorRows(undefined);
  return NaN;
}
