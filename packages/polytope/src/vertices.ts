import { degreeOf } from './support.ts';

/** Dropping inner points only saves time, so each support gets about this many operations for it. */
const WORK_LIMIT = 2 ** 24;

/** Tableau entries below this have exact products. A test that passes it gives up and keeps its point. */
const LARGEST_ENTRY = 2 ** 26;

/** A test also gives up after this many pivots for each row, since degenerate ones may cycle. */
const PIVOTS_PER_ROW = 4;

type Point = readonly number[];

interface Budget {
  left: number;
}

function sidesTaken(point: Point, others: readonly Point[], axis: number): number {
  let below = 0;
  let above = 0;
  for (let k = 0; k < others.length && below + above < 2; k++) {
    if (others[k][axis] < point[axis]) below = 1;
    else if (others[k][axis] > point[axis]) above = 1;
  }
  return below + above;
}

/**
 * Where the others lie to one side of the point along an axis, only those level with it can combine to it.
 * Returns those that remain and the axes on which they differ from it. Sparse supports leave very few.
 */
function narrowDown(point: Point, others: readonly Point[], budget: Budget): [readonly Point[], number[]] {
  for (;;) {
    const before = others.length;
    const axes: number[] = [];
    for (let axis = 0; axis < point.length && others.length > 0; axis++) {
      budget.left -= others.length;
      const sides = sidesTaken(point, others, axis);
      if (sides === 2) axes.push(axis);
      else if (sides === 1) others = others.filter((other) => other[axis] === point[axis]);
    }
    if (others.length === before || others.length === 0) return [others, axes];
  }
}

/** One fraction-free pivot. False if an entry grew too large. */
function pivot(
  rows: readonly Float64Array[],
  chosen: Float64Array,
  column: number,
  divisor: number,
): boolean {
  let largest = 0;
  for (const row of rows) {
    if (row === chosen) continue;
    const factor = row[column];
    for (let k = 0; k < row.length; k++) {
      row[k] = (chosen[column] * row[k] - factor * chosen[k]) / divisor;
      largest = Math.max(largest, Math.abs(row[k]));
    }
  }
  return largest < LARGEST_ENTRY;
}

/** True only if the point is a convex combination of the others, by the first phase of the simplex method. */
function isProvedInner(point: Point, candidates: readonly Point[], budget: Budget): boolean {
  const [others, axes] = narrowDown(point, candidates, budget);
  const last = others.length;
  if (last === 0) return false;
  const constraints = [new Float64Array(last + 1).fill(1)];
  const shortfall = constraints[0].slice();
  for (const axis of axes) {
    const row = new Float64Array(last + 1);
    for (let k = 0; k < last; k++) {
      row[k] = others[k][axis] - point[axis];
      shortfall[k] += row[k];
      if (Math.abs(row[k]) * (axes.length + 1) >= LARGEST_ENTRY) return false;
    }
    constraints.push(row);
  }
  const rows = [...constraints, shortfall];
  let divisor = 1;
  for (let pivots = 0; pivots < PIVOTS_PER_ROW * rows.length; pivots++) {
    if (shortfall[last] === 0) return true;
    let column = 0;
    for (let k = 1; k < last; k++) if (shortfall[k] > shortfall[column]) column = k;
    if (shortfall[column] <= 0) return false;
    let chosen: Float64Array | undefined;
    for (const row of constraints) {
      if (row[column] > 0 && (!chosen || row[last] * chosen[column] < chosen[last] * row[column]))
        chosen = row;
    }
    budget.left -= rows.length * last;
    if (!chosen || !pivot(rows, chosen, column, divisor)) return false;
    divisor = chosen[column];
  }
  return false;
}

/** The indices with the likeliest vertices first: the corners of a dense support, then by distance from the centre. */
function outermostFirst(points: readonly Point[]): number[] {
  const indices = points.map((_, index) => index);
  const highest = (level: (point: Point) => number): number =>
    indices.reduce((best, index) => (level(points[index]) > level(points[best]) ? index : best));
  const centre = points[0].map(
    (_, axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length,
  );
  const distances = points.map((point) =>
    point.reduce((sum, entry, axis) => sum + (entry - centre[axis]) ** 2, 0),
  );
  const corners = [
    highest((point) => -degreeOf(point)),
    ...centre.map((_, axis) => highest((point) => point[axis])),
  ];
  return [...new Set([...corners, ...indices.toSorted((a, b) => distances[b] - distances[a])])];
}

/** The ascending indices of a subset of the points with the same convex hull; usually just the vertices. */
export function hullPoints(points: readonly Point[]): number[] {
  const budget = { left: WORK_LIMIT };
  // A dropped point earns what a test against a simplex costs, so a dense support of any size is reduced.
  const reward = (points[0].length + 2) ** 3;
  const kept: number[] = [];
  const outer: Point[] = [];
  for (const index of outermostFirst(points)) {
    if (budget.left > 0 && isProvedInner(points[index], outer, budget)) {
      budget.left += reward;
      continue;
    }
    kept.push(index);
    outer.push(points[index]);
  }
  for (let k = kept.length - 2; k >= 0 && budget.left > 0; k--) {
    if (!isProvedInner(outer[k], outer.toSpliced(k, 1), budget)) continue;
    kept.splice(k, 1);
    outer.splice(k, 1);
  }
  return kept.sort((a, b) => a - b);
}
