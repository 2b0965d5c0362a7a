import { backwardError, vectorAt } from '@polystrata/witness/internal';
import type { Limits } from './cascade/findings.ts';
import { toUserPoint } from './form/coordinates.ts';
import type { StandardForm } from './form/standard-form.ts';
import type { IsolatedRoot } from './result.ts';
import { REAL_MARGIN } from './tolerances.ts';

/** Roots that are made one at a time as they are read. As objects they would take five times the memory. */
export interface RootList extends Iterable<IsolatedRoot> {
  readonly length: number;
}

function isReal(point: Float64Array, accuracy: number): boolean {
  const tolerance = REAL_MARGIN * Math.max(accuracy, Number.EPSILON);
  for (let k = 0; k < point.length; k += 2) {
    if (!(Math.abs(point[k + 1]) <= tolerance * Math.abs(point[k]))) return false;
  }
  return true;
}

/** Drops the parts that are noise beside the other part of their coordinate. Returns whether there were any. */
function clean(point: Float64Array, real: boolean): boolean {
  let changed = false;
  for (let k = 0; k < point.length; k++) {
    const noise =
      (real && k % 2 === 1) || Math.abs(point[k]) <= (Number.EPSILON / 2) * Math.abs(point[k ^ 1]);
    if (noise && point[k] !== 0) [point[k], changed] = [0, true];
  }
  return changed;
}

/** Compares single floats, so that the last digits of equal coordinates do not decide the order. */
function comparePoints(points: Float64Array, width: number, a: number, b: number): number {
  for (let k = 0; k < width; k++) {
    const order = Math.fround(points[width * a + k]) - Math.fround(points[width * b + k]);
    if (order) return order;
  }
  return points[width * a] - points[width * b];
}

/** Which limits come first: as they were found, the real ones, or those with the most paths. */
type Order = 'found' | 'real' | 'paths';

/** The limits in the user's coordinates. Their points are cleaned in place. */
export function listOf(form: StandardForm, limits: Limits, first: Order): RootList {
  const { points, paths, multiplicity, accuracy, residuals } = limits;
  const { length } = paths;
  const real = new Uint8Array(length);
  for (let k = 0; k < length; k++) {
    const point = vectorAt(points, form.variables, k);
    real[k] = Number(isReal(point, accuracy[k]));
    if (clean(point, real[k] === 1) || limits.rank > 0) residuals[k] = backwardError(form.flat, point);
  }

  const order = new Int32Array(length).map((_, k) => k);
  const key = first === 'real' ? real : paths;
  if (first !== 'found')
    order.sort((a, b) => key[b] - key[a] || comparePoints(points, 2 * form.variables, a, b));
  return {
    length,
    *[Symbol.iterator]() {
      for (const k of order) {
        yield {
          point: toUserPoint(form, vectorAt(points, form.variables, k)),
          multiplicity: multiplicity[k],
          real: real[k] === 1,
          paths: paths[k],
          residual: residuals[k],
          accuracy: Math.max(accuracy[k], Number.EPSILON / 2),
        };
      }
    },
  };
}
