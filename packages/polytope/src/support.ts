/** A finite set of lattice points, such as the exponent vectors of a polynomial. */
export type Support = readonly ArrayLike<number>[];

/** The supports or the options are not what the function takes. */
export class SupportError extends Error {
  override readonly name: string = 'SupportError';
}

/** Differences of such coordinates, and their sums over a point, are exact in doubles. */
const LARGEST_COORDINATE = 2 ** 31;

function checkedPoints(support: Support, dimension: number, name: string): number[][] {
  if (!Array.isArray(support)) throw new SupportError(`${name}: expected an array of points`);
  return Array.from(support, (point: ArrayLike<number> | undefined, index) => {
    if (point?.length !== dimension) {
      const found = point?.length ?? String(point);
      throw new SupportError(`${name}, point ${index}: expected ${dimension} coordinates, got ${found}`);
    }
    const copy: number[] = [];
    for (let axis = 0; axis < dimension; axis++) {
      const coordinate = point[axis];
      if (!Number.isInteger(coordinate) || Math.abs(coordinate) > LARGEST_COORDINATE) {
        const found = typeof coordinate === 'number' ? coordinate : `a value of type ${typeof coordinate}`;
        throw new SupportError(`${name}, point ${index}: expected integers from -2^31 to 2^31, got ${found}`);
      }
      copy.push(coordinate);
    }
    return copy;
  });
}

/** Checked copies of the supports. An array that is given several times is copied once. */
export function readSupports(supports: readonly Support[], dimension: number): number[][][] {
  if (!Array.isArray(supports)) throw new SupportError('expected an array of supports');
  const copies = new Map<Support, number[][]>();
  return Array.from(supports, (support: Support, index) => {
    const copy = copies.get(support) ?? checkedPoints(support, dimension, `support ${index}`);
    copies.set(support, copy);
    return copy;
  });
}

/** Checked copies of n supports in n dimensions. */
export function readSquareSupports(supports: readonly Support[]): number[][][] {
  if (supports?.length === 0) throw new SupportError('expected at least one support, got none');
  return readSupports(supports, supports?.length);
}

/** A checked copy of one support, whose first point gives the dimension. */
export function readSupport(
  support: Support,
  dimension = support?.[0]?.length,
  name = 'support',
): number[][] {
  if (dimension === 0) throw new SupportError('support, point 0: expected at least one coordinate, got none');
  return checkedPoints(support, dimension ?? 1, name);
}

/** The indices of identical lists of points, in order of first appearance. */
export function groupEqual(supports: readonly number[][][]): number[][] {
  const keys = new Map<number[][], string>();
  const groups = new Map<string, number[]>();
  supports.forEach((support, index) => {
    const key = keys.get(support) ?? support.join(';');
    keys.set(support, key);
    const group = groups.get(key);
    if (group) group.push(index);
    else groups.set(key, [index]);
  });
  return [...groups.values()];
}

export function degreeOf(point: readonly number[]): number {
  return point.reduce((sum, coordinate) => sum + coordinate, 0);
}

export function largestDegree(points: readonly number[][]): number {
  return points.reduce((largest, point) => Math.max(largest, degreeOf(point)), 0);
}

/** The translate whose least coordinate on every axis is 0. */
export function cornered(points: readonly number[][]): number[][] {
  if (points.length === 0) return [];
  const corner = points[0].slice();
  for (const point of points) {
    for (let axis = 0; axis < corner.length; axis++) corner[axis] = Math.min(corner[axis], point[axis]);
  }
  return points.map((point) => point.map((coordinate, axis) => coordinate - corner[axis]));
}
