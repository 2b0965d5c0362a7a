import { finish } from './steps.ts';
import { degreeOf, largestDegree, readSquareSupports, type Support, SupportError } from './support.ts';

/** For each support, the sets of homogeneous coordinates that its monomials use. */
type Usage = number[][][];

/** Coordinate 0 is the homogenizing one. */
function usageOf(points: readonly number[][]): number[][] {
  const degree = largestDegree(points);
  const sets = new Map<string, number[]>();
  for (const point of points) {
    const used = degreeOf(point) < degree ? [0] : [];
    for (let axis = 0; axis < point.length; axis++) if (point[axis] > 0) used.push(axis + 1);
    sets.set(used.join(), used);
  }
  return [...sets.values()];
}

const [OPEN, INSIDE, OUTSIDE] = [0, 1, 2];

/** The coordinates that a largest matching leaves without a support of their own. */
function unmatched(coordinates: readonly number[], neighbours: readonly Set<number>[]): number[] {
  const owners = new Map<number, number>();
  function augment(coordinate: number, seen: Set<number>): boolean {
    for (const support of neighbours[coordinate]) {
      if (seen.has(support)) continue;
      seen.add(support);
      const owner = owners.get(support);
      if (owner === undefined || augment(owner, seen)) {
        owners.set(support, coordinate);
        return true;
      }
    }
    return false;
  }
  return coordinates.filter((coordinate) => !augment(coordinate, new Set()));
}

/**
 * Searches the nonempty sets of coordinates that agree with `choices` for one that is larger than the
 * number of supports with a monomial inside it. Yields once for each branch.
 */
function* findsStarvedFace(usage: Usage, choices: readonly number[]): Generator<null, boolean> {
  yield null;
  const neighbours = choices.map(() => new Set<number>());
  let excess = choices.filter((choice) => choice === INSIDE).length;
  usage.forEach((monomials, support) => {
    const lacking = monomials.map((used) => used.filter((coordinate) => choices[coordinate] !== INSIDE));
    if (lacking.some((coordinates) => coordinates.length === 0)) excess--;
    else
      for (const coordinates of lacking)
        if (coordinates.length === 1) neighbours[coordinates[0]].add(support);
  });
  if (excess > 0) return true;
  // A coordinate that brings in a support of its own cannot raise the excess.
  const open = choices.flatMap((choice, coordinate) => (choice === OPEN ? [coordinate] : []));
  const free = unmatched(open, neighbours);
  const rest = choices.slice();
  for (let k = 0; excess + free.length - k > 0; k++) {
    if (yield* findsStarvedFace(usage, rest.with(free[k], INSIDE))) return true;
    rest[free[k]] = OUTSIDE;
  }
  return false;
}

/**
 * The criterion of Bihan and Soprunov: the mixed volume is the product of the degrees just when every proper
 * face of the simplex is touched by more of the supports, each scaled by its degree, than its dimension.
 */
export function* bezoutSteps(supports: readonly number[][][]): Generator<null, boolean> {
  if (supports.some((points) => largestDegree(points) === 0)) return true;
  const usage = supports.map(usageOf);
  // Proper faces are sorted by the first coordinate that they lack.
  const choices = Array.from({ length: supports.length + 1 }, () => OPEN);
  for (let lacking = 0; lacking < choices.length; lacking++) {
    if (yield* findsStarvedFace(usage, choices.with(lacking, OUTSIDE))) return false;
    choices[lacking] = INSIDE;
  }
  return true;
}

/**
 * Whether the mixed volume of n supports with nonnegative exponents equals their Bezout number, the
 * product of their degrees. It is exact, and enumerates no cells.
 */
export function reachesBezout(supports: readonly Support[]): boolean {
  const checked = readSquareSupports(supports);
  checked.forEach((points, support) => {
    const index = points.findIndex((point) => point.some((coordinate) => coordinate < 0));
    if (index >= 0) {
      throw new SupportError(
        `support ${support}, point ${index}: expected no negative exponent, got ${points[index]}`,
      );
    }
  });
  return finish(bezoutSteps(checked));
}
