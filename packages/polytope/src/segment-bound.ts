import { determinant } from '@polystrata/lattice';
import { leadingHeight, seededDigits } from './lifting.ts';

/** Rounds of trading each segment for a better one. Later rounds gain little. */
const ROUNDS = 4;

/** A width below this is taken for rounding noise. A wrong guess only weakens the bound. */
const LEAST_WIDTH = 1e-9;

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let axis = 0; axis < a.length; axis++) sum += a[axis] * b[axis];
  return sum;
}

/** The difference of two of the points that reaches farthest along a direction. */
function widestEdge(points: readonly number[][], direction: readonly number[]): number[] {
  const levels = points.map((point) => dot(point, direction));
  let [low, high] = [0, 0];
  levels.forEach((level, index) => {
    if (level < levels[low]) low = index;
    if (level > levels[high]) high = index;
  });
  return points[high].map((coordinate, axis) => coordinate - points[low][axis]);
}

/** A random vector in the span of the support's edges. */
function genericEdge(points: readonly number[][], draw: number): number[] {
  const digits = seededDigits(draw);
  const factors = points.map((_, index) => leadingHeight(digits, index) - 0.5);
  return points[0].map((origin, axis) =>
    points.reduce((sum, point, k) => sum + factors[k] * (point[axis] - origin), 0),
  );
}

/** Updates a dual basis for a new vector in one slot. False if the vectors would be dependent. */
function exchange(duals: number[][], slot: number, edge: readonly number[]): boolean {
  const width = dot(edge, duals[slot]);
  if (!(Math.abs(width) > LEAST_WIDTH)) return false;
  const pivot = duals[slot].map((entry) => entry / width);
  duals.forEach((dual, other) => {
    const factor = dot(edge, dual);
    duals[other] = other === slot ? pivot : dual.map((entry, axis) => entry - factor * pivot[axis]);
  });
  return true;
}

/**
 * A lower bound on the mixed volume that takes polynomial time. By monotonicity, one segment from each
 * support gives its determinant. The segments are chosen greedily in doubles; the determinant is exact.
 */
export function* segmentBound(supports: readonly (readonly number[][])[]): Generator<null, bigint> {
  // Replacing a vector multiplies the determinant by the new one's product with its dual. Generic
  // vectors go in first, because they are independent whenever any choice of segments is.
  const duals = supports.map((_, slot) => supports.map((__, axis): number => (axis === slot ? 1 : 0)));
  for (const [slot, points] of supports.entries()) {
    yield null;
    const edge = genericEdge(points, slot);
    const widths = duals.slice(slot).map((dual) => Math.abs(dot(edge, dual)));
    const widest = slot + widths.indexOf(Math.max(...widths));
    [duals[slot], duals[widest]] = [duals[widest], duals[slot]];
    if (!exchange(duals, slot, edge)) return 0n;
  }
  const edges: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [slot, points] of supports.entries()) {
      yield null;
      edges[slot] = widestEdge(points, duals[slot]);
      if (!exchange(duals, slot, edges[slot])) return 0n;
    }
  }
  const signed = determinant(edges);
  return signed < 0n ? -signed : signed;
}
