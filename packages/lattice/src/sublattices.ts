import { hermiteForm, reduceToHermite } from './hermite.ts';
import { addMultiple } from './integers.ts';
import { reduceRows } from './lll.ts';
import { identity, MatrixError, multiply, toMatrix, toSquareMatrix, transpose } from './matrix.ts';
import type { IntegerMatrix, Matrix } from './matrix.ts';
import { RowOperations } from './row-operations.ts';

function reduced(basis: Matrix): Matrix {
  reduceRows(new RowOperations(basis), basis.length);
  return basis;
}

/**
 * An LLL-reduced basis, as rows, of the integer vectors v with `A v = 0`.
 * `columns` gives the width of a matrix that may have no rows.
 */
export function kernel(matrix: IntegerMatrix, columns?: number): Matrix {
  const { transform, rank } = hermiteForm(transpose(matrix, columns));
  return reduced(transform.slice(rank));
}

/** An LLL-reduced basis, as rows, of all integer vectors in the rational span of the rows. */
export function saturation(matrix: IntegerMatrix): Matrix {
  const columns = transpose(matrix);
  // The rows of A are combinations of the dual's first rows, which are part of a basis of Z^n.
  const dual = identity(columns.length);
  const pivots = reduceToHermite(new RowOperations(columns, identity(columns.length), dual));
  return reduced(dual.slice(0, pivots.length));
}

/** The inverse of a unimodular matrix. Any other matrix gives a {@link MatrixError}. */
export function inverse(matrix: IntegerMatrix): Matrix {
  const { form, transform } = hermiteForm(toSquareMatrix(matrix));
  const index = form.reduce((product, row, i) => product * row[i], 1n);
  if (index !== 1n) throw new MatrixError(`expected a unimodular matrix, got one with |det| = ${index}`);
  return transform;
}

/**
 * The integer matrix X with `X * basis = vectors`, or null if a vector is outside the lattice.
 * The rows of `basis` must be independent.
 */
export function coordinates(basis: IntegerMatrix, vectors: IntegerMatrix): Matrix | null {
  const { form, transform, pivots } = hermiteForm(basis);
  if (pivots.length < form.length) {
    throw new MatrixError(
      `expected independent rows as a basis, got ${form.length} of rank ${pivots.length}`,
    );
  }
  const inForm: Matrix = [];
  for (const rest of toMatrix(vectors, form[0]?.length)) {
    const factors = pivots.map((column, i) => {
      const factor = rest[column] / form[i][column];
      addMultiple(rest, form[i], -factor);
      return factor;
    });
    if (rest.some((entry) => entry !== 0n)) return null;
    inForm.push(factors);
  }
  return multiply(inForm, transform);
}
