import { floorQuotient, nearestQuotient } from './integers.ts';
import { identity, toMatrix, type IntegerMatrix, type Matrix } from './matrix.ts';
import { RowOperations } from './row-operations.ts';

/** The row-style Hermite normal form of a matrix A. */
export interface HermiteForm {
  /** In row echelon form, zero rows last. A pivot is positive, and the entries above it lie in `[0, pivot)`. */
  readonly form: Matrix;
  /** Unimodular, with `transform * A = form`. */
  readonly transform: Matrix;
  readonly rank: number;
  /** The column of each nonzero row's pivot. */
  readonly pivots: number[];
}

interface Pivot {
  readonly row: number;
  readonly column: number;
}

/** What a row did to the lattice of the rows before it. */
type Effect = 'none' | 'finer' | 'higher rank';

function insertRow(operations: RowOperations, basis: Pivot[], row: number): Effect {
  let effect: Effect = 'none';
  let place = 0;
  const entries = operations.rows[row];
  for (let column = 0; column < entries.length; column++) {
    if (entries[column] === 0n) continue;
    while (place < basis.length && basis[place].column < column) place++;
    if (basis[place]?.column !== column) {
      if (entries[column] < 0n) operations.negate(row);
      basis.splice(place, 0, { row, column });
      return 'higher rank';
    }
    if (operations.eliminate(basis[place].row, row, column)) effect = 'finer';
  }
  return effect;
}

function reduceAbovePivots(operations: RowOperations, basis: readonly Pivot[]): void {
  const { rows } = operations;
  for (let upper = basis.length - 2; upper >= 0; upper--) {
    const target = basis[upper].row;
    for (const { row, column } of basis.slice(upper + 1)) {
      operations.subtract(target, row, floorQuotient(rows[target][column], rows[row][column]));
    }
  }
}

/**
 * A row that vanished is a relation among the rows up to itself, so the relations are triangular.
 * Reducing by them bounds a transform's entries on the dependent rows, and Cramer's rule bounds the rest.
 */
function reduceByRelations(operations: RowOperations, target: number, relations: readonly number[]): void {
  const { transform } = operations;
  if (!transform) return;
  for (const row of relations.toReversed()) {
    operations.subtract(target, row, nearestQuotient(transform[target][row], transform[row][row]));
  }
}

/**
 * Brings the rows to Hermite form and returns the pivots' columns. Rows join one at a time and all is
 * reduced after each, as Kannan and Bachem do, which keeps entries near the size of the minors.
 * Unless the nonzero rows are independent, the transform must start as the identity.
 */
export function reduceToHermite(operations: RowOperations): number[] {
  const basis: Pivot[] = [];
  const vanished: number[] = [];
  // A row that was in the lattice already never enters another row, so its relation reduces nothing.
  const relations: number[] = [];
  for (let row = 0; row < operations.rows.length; row++) {
    const effect = insertRow(operations, basis, row);
    if (effect !== 'higher rank') vanished.push(row);
    if (effect === 'none') continue;
    if (effect === 'finer') {
      reduceByRelations(operations, row, relations);
      relations.push(row);
    }
    reduceAbovePivots(operations, basis);
    for (const pivot of basis) reduceByRelations(operations, pivot.row, relations);
  }
  operations.reorder([...basis.map((pivot) => pivot.row), ...vanished]);
  return basis.map((pivot) => pivot.column);
}

/** The Hermite normal form under row operations, with its transform. */
export function hermiteForm(matrix: IntegerMatrix): HermiteForm {
  const form = toMatrix(matrix);
  const transform = identity(form.length);
  const pivots = reduceToHermite(new RowOperations(form, transform));
  return { form, transform, rank: pivots.length, pivots };
}

/**
 * The nonzero rows of the Hermite form: the canonical basis of the lattice that the rows span.
 * With no transform to build, the time is linear in the number of rows.
 */
export function hermiteBasis(matrix: IntegerMatrix): Matrix {
  const form = toMatrix(matrix);
  const pivots = reduceToHermite(new RowOperations(form));
  return form.slice(0, pivots.length);
}
