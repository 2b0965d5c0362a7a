/**
 * Telling small from zero at a point that is known only roughly. A computation is run on the point
 * and on two twins, with shifted coordinates and shaken coefficients. What is zero at the true point
 * comes out different each time; what is not, however small, comes out the same.
 */
import type { Random } from '@polystrata/tracker';
import {
  addMultiple,
  entry,
  modulus,
  modulusAt,
  over,
  randomPhase,
  range,
  times,
  vectorAt,
} from './complex.ts';
import { centredAt, inUnits } from './centring.ts';
import { equationCount, type Equations } from './equations.ts';
import { jacobian } from './evaluate.ts';

/** Coefficients are shaken by a few times what rounding does to a sum of terms. */
const SHAKE = 3e-15;
/** Twins must agree this closely. Noise does so by chance about once in 10^7. */
const AGREEMENT = 0.02;
/** A sum this much smaller than its summands is rounding error, even if the twins happen to share it. */
const CANCELLATION = 2e-14;

/** The rows and columns of a largest regular submatrix. */
export interface Pivots {
  readonly rows: number[];
  readonly columns: number[];
}

/** The point, and two twins at the relative distance `shift`. Zeros stay exact. */
export function twinsOf(point: Float64Array, shift: number, random: Random): Float64Array[] {
  const twin = (): Float64Array => {
    const shifted = point.slice();
    for (let j = 0; 2 * j < point.length; j++) {
      const [re, im] = randomPhase(random, shift);
      shifted.set(times(entry(point, j), [1 + re, im]), 2 * j);
    }
    return shifted;
  };
  return [point, twin(), twin()];
}

/** The equations as the twin with this index sees them. */
export function shaken(equations: Equations, twin: number, random: Random): Equations {
  if (twin === 0) return equations;
  const coefficients = equations.coefficients.map(
    (part, k, all) => part + SHAKE * (2 * random.next() - 1) * modulusAt(all, k >> 1),
  );
  return { ...equations, coefficients };
}

/** Whether an entry, which was summed from terms of total modulus `size`, is other than zero. */
export function isSignificant(twins: readonly Float64Array[], index: number, size: number): boolean {
  const [re, im] = entry(twins[0], index);
  const own = modulus(re, im);
  return (
    own > CANCELLATION * size &&
    twins.every((twin) => modulus(twin[2 * index] - re, twin[2 * index + 1] - im) <= AGREEMENT * own)
  );
}

function eliminate(
  twins: readonly Float64Array[],
  sizes: Float64Array,
  width: number,
  [pivotRow, column]: readonly [number, number],
  row: number,
): void {
  const index = row * width + column;
  if (twins.every((twin) => modulusAt(twin, index) <= CANCELLATION * sizes[index])) return;
  const weight = modulusAt(twins[0], index) / modulusAt(twins[0], pivotRow * width + column);
  for (let j = 0; j < width; j++) {
    sizes[row * width + j] = Math.max(sizes[row * width + j], weight * sizes[pivotRow * width + j]);
  }
  for (const twin of twins) {
    const [re, im] = over(entry(twin, index), entry(twin, pivotRow * width + column));
    addMultiple(vectorAt(twin, width, row), vectorAt(twin, width, pivotRow), [-re, -im]);
  }
}

/**
 * Gaussian elimination on the twins of a matrix, in place, until no significant entry is left.
 * The columns are taken in blocks that end at `blockEnds`, each with complete pivoting.
 */
export function findPivots(
  twins: readonly Float64Array[],
  sizes: Float64Array,
  blockEnds: readonly number[],
): Pivots {
  const width = blockEnds[blockEnds.length - 1];
  const pivots: Pivots = { rows: [], columns: [] };
  const freeRows = new Set(range(sizes.length / width));
  blockEnds.forEach((end, block) => {
    const freeColumns = new Set(range(end).slice(blockEnds[block - 1] ?? 0));
    for (;;) {
      let best: [number, number] | null = null;
      let bestSize = 0;
      for (const row of freeRows) {
        for (const column of freeColumns) {
          const index = row * width + column;
          const size = Math.abs(twins[0][2 * index]) + Math.abs(twins[0][2 * index + 1]);
          if (size > bestSize && isSignificant(twins, index, sizes[index]))
            [best, bestSize] = [[row, column], size];
        }
      }
      if (!best) return;
      freeRows.delete(best[0]);
      freeColumns.delete(best[1]);
      pivots.rows.push(best[0]);
      pivots.columns.push(best[1]);
      for (const row of freeRows) eliminate(twins, sizes, width, best, row);
    }
  });
  return pivots;
}

/** The pivots of the Jacobian at a point, given its twins and the scale of each unknown. */
export function jacobianPivots(
  equations: Equations,
  points: readonly Float64Array[],
  scales: Float64Array,
  random: Random,
): Pivots {
  const centred = centredAt(equations, points[0], 0);
  if (centred) {
    const own = scales.map((scale, j) => scale / centred.units[j]);
    return jacobianPivots(
      centred.equations,
      points.map((point) => inUnits(point, centred)),
      own,
      random,
    );
  }
  const width = equations.variables;
  const jacobians = points.map((point, twin) => jacobian(shaken(equations, twin, random), point));
  const { sizes } = jacobians[0];
  for (let i = 0; i < equationCount(equations); i++) {
    const total = scales.reduce((sum, scale, j) => sum + scale * sizes[i * width + j], 0) || 1;
    scales.forEach((scale, j) => {
      const index = i * width + j;
      sizes[index] *= scale / total;
      for (const { values } of jacobians)
        values.set(times(entry(values, index), [scale / total, 0]), 2 * index);
    });
  }
  return findPivots(
    jacobians.map(({ values }) => values),
    sizes,
    [width],
  );
}
