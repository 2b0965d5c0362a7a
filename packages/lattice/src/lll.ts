import { rank } from './determinant.ts';
import { reduceToHermite } from './hermite.ts';
import { abs, dot, nearestQuotient } from './integers.ts';
import { identity, toMatrix, type IntegerMatrix, type Matrix } from './matrix.ts';
import { RowOperations } from './row-operations.ts';

/** A short basis of the lattice that the rows of A span. `transform` on top of `relations` is unimodular. */
export interface ReducedBasis {
  /** Independent rows, LLL-reduced with the factor 3/4. */
  readonly basis: Matrix;
  /** `transform * A = basis`. */
  readonly transform: Matrix;
  /** A basis, not itself reduced, of the rows r with `r * A = 0`. */
  readonly relations: Matrix;
}

/** Gram-Schmidt data in integers, after de Weger. */
interface Orthogonalization {
  /** `gram[k]` is the Gram determinant of the first k rows. */
  readonly gram: bigint[];
  /** `lambda[k][j]` is the coefficient of row k on the orthogonal vector j < k, times `gram[j + 1]`. */
  readonly lambda: Matrix;
}

function orthogonalizeNext(rows: Matrix, { gram, lambda }: Orthogonalization): void {
  const k = lambda.length;
  lambda.push([]);
  for (let j = 0; j <= k; j++) {
    let value = dot(rows[k], rows[j]);
    for (let i = 0; i < j; i++) value = (gram[i + 1] * value - lambda[k][i] * lambda[j][i]) / gram[i];
    (j < k ? lambda[k] : gram).push(value);
  }
}

function shorten(operations: RowOperations, { gram, lambda }: Orthogonalization, k: number, j: number): void {
  if (2n * abs(lambda[k][j]) <= gram[j + 1]) return;
  const factor = nearestQuotient(lambda[k][j], gram[j + 1]);
  operations.subtract(k, j, factor);
  lambda[k][j] -= factor * gram[j + 1];
  for (let i = 0; i < j; i++) lambda[k][i] -= factor * lambda[j][i];
}

/** Exchanges rows k - 1 and k, unless they meet Lovász's condition. Tells whether it did. */
function exchangeIfShorter(
  operations: RowOperations,
  { gram, lambda }: Orthogonalization,
  k: number,
): boolean {
  const coupling = lambda[k][k - 1];
  const product = gram[k - 1] * gram[k + 1] + coupling * coupling;
  if (4n * product >= 3n * gram[k] * gram[k]) return false;
  const exchanged = product / gram[k];
  operations.swap(k - 1, k);
  [lambda[k - 1], lambda[k]] = [lambda[k].slice(0, -1), [...lambda[k - 1], coupling]];
  for (const later of lambda.slice(k + 1)) {
    const old = later[k];
    later[k] = (gram[k + 1] * later[k - 1] - coupling * old) / gram[k];
    later[k - 1] = (exchanged * old + coupling * later[k]) / gram[k + 1];
  }
  gram[k] = exchanged;
  return true;
}

/** LLL-reduces the first `count` rows, which must be independent. */
export function reduceRows(operations: RowOperations, count: number): void {
  const state: Orthogonalization = { gram: [1n], lambda: [] };
  for (let k = 1; k < count;) {
    while (state.lambda.length <= k) orthogonalizeNext(operations.rows, state);
    shorten(operations, state, k, k - 1);
    if (exchangeIfShorter(operations, state, k)) {
      k = Math.max(k - 1, 1);
    } else {
      for (let j = k - 2; j >= 0; j--) shorten(operations, state, k, j);
      k++;
    }
  }
}

/** Lenstra-Lenstra-Lovász reduction, in exact arithmetic. The rows may be dependent. */
export function lll(matrix: IntegerMatrix): ReducedBasis {
  const rows = toMatrix(matrix);
  const transform = identity(rows.length);
  const operations = new RowOperations(rows, transform);
  const count = rank(rows);
  if (count < rows.length) reduceToHermite(operations);
  reduceRows(operations, count);
  return {
    basis: rows.slice(0, count),
    transform: transform.slice(0, count),
    relations: transform.slice(count),
  };
}
