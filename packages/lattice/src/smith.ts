import { reduceToHermite } from './hermite.ts';
import { bezout } from './integers.ts';
import { identity, toMatrix, transpose, widthOf, type IntegerMatrix, type Matrix } from './matrix.ts';
import { RowOperations } from './row-operations.ts';

/** The Smith normal form of a matrix A: `left * A * right` has `invariants` on its diagonal and is 0 elsewhere. */
export interface SmithForm {
  /** The nonzero invariant factors: positive, and each divides the next. */
  readonly invariants: bigint[];
  readonly rank: number;
  readonly left: Matrix;
  readonly right: Matrix;
  readonly leftInverse: Matrix;
  readonly rightInverse: Matrix;
}

function isDiagonal(matrix: Matrix): boolean {
  return matrix.every((row, i) => row.every((entry, j) => i === j || entry === 0n));
}

/** Takes Hermite forms of the two sides in turn, and returns the nonzero diagonal that they end in. */
function diagonalize(first: RowOperations, second: RowOperations): bigint[] {
  for (let [side, other] = [first, second]; ; [side, other] = [other, side]) {
    const rank = reduceToHermite(side).length;
    other.rows = transpose(side.rows, other.rows.length);
    if (isDiagonal(side.rows)) return side.rows.slice(0, rank).map((row, i) => row[i]);
  }
}

/** Replaces pairs of diagonal entries by their gcd and lcm until each divides the next. */
function chainDivisors(diagonal: bigint[], byRows: RowOperations, byColumns: RowOperations): void {
  for (let i = 0; i < diagonal.length; i++) {
    for (let j = i + 1; j < diagonal.length; j++) {
      const [a, b] = [diagonal[i], diagonal[j]];
      if (b % a === 0n) continue;
      const { gcd, s, t } = bezout(a, b);
      if (gcd === b) {
        for (const side of [byRows, byColumns]) side.swap(i, j);
      } else {
        byRows.mix(i, j, [s, t, -b / gcd, a / gcd]);
        byColumns.mix(i, j, [1n, 1n, (-t * b) / gcd, (s * a) / gcd]);
      }
      [diagonal[i], diagonal[j]] = [gcd, (a / gcd) * b];
    }
  }
}

/**
 * The Smith normal form, with its unimodular transforms and their inverses.
 * `columns` gives the width of a matrix that may have no rows.
 */
export function smithForm(matrix: IntegerMatrix, columns?: number): SmithForm {
  const rows = toMatrix(matrix, columns);
  const [height, width] = [rows.length, columns ?? widthOf(rows)];
  const [left, leftDual, rightTransposed, rightInverse] = [height, height, width, width].map(identity);
  const byRows = new RowOperations(rows, left, leftDual);
  const byColumns = new RowOperations(transpose(rows, width), rightTransposed, rightInverse);
  // The longer side goes first: its many vectors usually span everything, and the other has no work left.
  const invariants = height >= width ? diagonalize(byRows, byColumns) : diagonalize(byColumns, byRows);
  chainDivisors(invariants, byRows, byColumns);
  return {
    invariants,
    rank: invariants.length,
    left,
    right: transpose(rightTransposed),
    leftInverse: transpose(leftDual),
    rightInverse,
  };
}
