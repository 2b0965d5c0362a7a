import { addMultiple } from './integers.ts';

/** A matrix as a list of rows. Numbers must be safe integers; larger entries are given as bigints. */
export type IntegerMatrix = readonly ArrayLike<number | bigint>[];

/** A result, as a list of rows. It shares nothing with the arguments. */
export type Matrix = bigint[][];

/** An argument is not an integer matrix, or not of the shape or rank that the function needs. */
export class MatrixError extends Error {
  override readonly name = 'MatrixError';
}

function toInteger(entry: unknown, row: number, column: number): bigint {
  if (typeof entry === 'bigint') return entry;
  if (Number.isSafeInteger(entry)) return BigInt(entry as number);
  const place = `entry [${row}][${column}]`;
  if (Number.isInteger(entry)) {
    throw new MatrixError(`${place} is ${entry}, too large to be exact as a number: give it as a bigint`);
  }
  const found = typeof entry === 'number' ? entry : `a value of type ${typeof entry}`;
  throw new MatrixError(`${place}: expected an integer, got ${found}`);
}

/** A checked copy. */
export function toMatrix(matrix: IntegerMatrix, columns?: number): Matrix {
  if (!Array.isArray(matrix)) throw new MatrixError('expected a matrix as an array of rows');
  if (columns !== undefined && !(Number.isSafeInteger(columns) && columns >= 0)) {
    throw new MatrixError(`expected a number of columns, got ${columns}`);
  }
  return Array.from(matrix, (row: ArrayLike<unknown>, i) => {
    if (typeof row !== 'object' || typeof row?.length !== 'number') {
      throw new MatrixError(`row ${i}: expected an array of integers`);
    }
    const width = columns ?? matrix[0].length;
    if (row.length !== width) throw new MatrixError(`row ${i}: expected ${width} entries, got ${row.length}`);
    const copy: bigint[] = [];
    for (let j = 0; j < width; j++) copy.push(toInteger(row[j], i, j));
    return copy;
  });
}

export function toSquareMatrix(matrix: IntegerMatrix): Matrix {
  const rows = toMatrix(matrix);
  if (widthOf(rows) !== rows.length) {
    throw new MatrixError(`expected a square matrix, got ${rows.length} x ${widthOf(rows)}`);
  }
  return rows;
}

export function widthOf(matrix: Matrix): number {
  return matrix[0]?.length ?? 0;
}

export function zeros(length: number): bigint[] {
  return Array.from({ length }, () => 0n);
}

export function identity(size: number): Matrix {
  const zeroRow = zeros(size);
  return zeroRow.map((_, i) => zeroRow.with(i, 1n));
}

/** The transpose. `columns` gives the width of a matrix that may have no rows. */
export function transpose(matrix: IntegerMatrix, columns?: number): Matrix {
  const rows = toMatrix(matrix, columns);
  return Array.from({ length: columns ?? widthOf(rows) }, (_, j) => rows.map((row) => row[j]));
}

/** The product `left * right`. */
export function multiply(left: IntegerMatrix, right: IntegerMatrix): Matrix {
  const [factors, rows] = [toMatrix(left), toMatrix(right)];
  if (factors.length > 0 && widthOf(factors) !== rows.length) {
    throw new MatrixError(
      `cannot multiply ${factors.length} x ${widthOf(factors)} by ${rows.length} x ${widthOf(rows)}`,
    );
  }
  return factors.map((factor) => {
    const sum = zeros(widthOf(rows));
    rows.forEach((row, k) => addMultiple(sum, row, factor[k]));
    return sum;
  });
}

/** The same matrix in numbers. Throws a {@link MatrixError} rather than round an entry. */
export function toNumbers(matrix: IntegerMatrix): number[][] {
  return toMatrix(matrix).map((row, i) =>
    row.map((entry, j) => {
      if (Number.isSafeInteger(Number(entry))) return Number(entry);
      throw new MatrixError(`entry [${i}][${j}] is ${entry}, too large to be exact as a number`);
    }),
  );
}
