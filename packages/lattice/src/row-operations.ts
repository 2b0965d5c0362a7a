import { addMultiple, bezout } from './integers.ts';
import type { Matrix } from './matrix.ts';

/** The 2 x 2 matrix `[a, b; c, d]`. */
type Block = readonly [a: bigint, b: bigint, c: bigint, d: bigint];

function mixRows(matrix: Matrix, first: number, second: number, [a, b, c, d]: Block): void {
  const [upper, lower] = [matrix[first], matrix[second]];
  for (let j = 0; j < upper.length; j++) {
    const x = upper[j];
    const y = lower[j];
    if (x === 0n && y === 0n) continue;
    upper[j] = a * x + b * y;
    lower[j] = c * x + d * y;
  }
}

/**
 * Unimodular row operations on `rows`, in place. The same operations go to `transform`, and their
 * inverse transposes to `dual`, so that an inverse never has to be computed afterwards.
 */
export class RowOperations {
  rows: Matrix;
  readonly transform: Matrix | undefined;
  readonly dual: Matrix | undefined;

  constructor(rows: Matrix, transform?: Matrix, dual?: Matrix) {
    this.rows = rows;
    this.transform = transform;
    this.dual = dual;
  }

  subtract(target: number, source: number, factor: bigint): void {
    if (factor === 0n) return;
    addMultiple(this.rows[target], this.rows[source], -factor);
    if (this.transform) addMultiple(this.transform[target], this.transform[source], -factor);
    if (this.dual) addMultiple(this.dual[source], this.dual[target], factor);
  }

  /** Multiplies two rows by a block of determinant 1. */
  mix(first: number, second: number, block: Block): void {
    const [a, b, c, d] = block;
    mixRows(this.rows, first, second, block);
    if (this.transform) mixRows(this.transform, first, second, block);
    if (this.dual) mixRows(this.dual, first, second, [d, -c, -b, a]);
  }

  /** Leaves the gcd of a column's two entries in `pivot`, and 0 in `other`. Tells whether `pivot` changed. */
  eliminate(pivot: number, other: number, column: number): boolean {
    const a = this.rows[pivot][column];
    const b = this.rows[other][column];
    if (b % a === 0n) {
      this.subtract(other, pivot, b / a);
      return false;
    }
    const { gcd, s, t } = bezout(a, b);
    this.mix(pivot, other, [s, t, -b / gcd, a / gcd]);
    return true;
  }

  swap(first: number, second: number): void {
    for (const matrix of this.#matrices()) [matrix[first], matrix[second]] = [matrix[second], matrix[first]];
  }

  negate(row: number): void {
    for (const matrix of this.#matrices()) matrix[row] = matrix[row].map((entry) => -entry);
  }

  /** Row i becomes what row `order[i]` was. */
  reorder(order: readonly number[]): void {
    for (const matrix of this.#matrices()) {
      const before = [...matrix];
      order.forEach((source, i) => (matrix[i] = before[source]));
    }
  }

  #matrices(): Matrix[] {
    return [this.rows, this.transform, this.dual].filter((matrix) => matrix !== undefined);
  }
}
