import type { Leg, Starts } from './contract.ts';
import { TrackerError } from './errors.ts';

function expectLength(name: string, actual: number, expected: number): void {
  if (actual !== expected)
    throw new TrackerError(`${name} must hold ${expected} numbers, but holds ${actual}`);
}

/** Throws unless the arrays of a leg and its starts fit each other. */
export function validateLeg(leg: Leg, { points, cells }: Starts): void {
  const { variables, termStarts, exponents } = leg.supports;
  if (!Number.isInteger(variables) || variables < 1) {
    throw new TrackerError(`supports.variables must be a positive integer, but is ${variables}`);
  }
  expectLength('supports.termStarts', termStarts.length, variables + 1);
  if (termStarts.some((start, row) => (row === 0 ? start !== 0 : start < termStarts[row - 1]))) {
    throw new TrackerError('supports.termStarts must begin at 0 and never fall');
  }
  const terms = termStarts[variables];
  expectLength('supports.exponents', exponents.length, terms * variables);
  expectLength('from', leg.from.length, 2 * terms);
  expectLength('to', leg.to.length, 2 * terms);
  if (leg.toLow) expectLength('toLow', leg.toLow.length, 2 * terms);
  if (leg.domain === 'affine' && exponents.some((exponent) => exponent < 0)) {
    throw new TrackerError('a negative exponent needs the domain "torus"');
  }
  const paths = points.length / (2 * variables);
  if (!Number.isInteger(paths)) {
    throw new TrackerError(
      `each point takes ${2 * variables} numbers, but there are ${points.length} in all`,
    );
  }
  if (!cells) return;
  if (leg.ending !== 'regular') throw new TrackerError('a leg with cells must have the ending "regular"');
  expectLength('cells.cellOfPath', cells.cellOfPath.length, paths);
  if (cells.cellOfPath.some((cell) => cell < 0 || (cell + 1) * terms > cells.weights.length)) {
    throw new TrackerError('cells.cellOfPath names a cell that cells.weights does not hold');
  }
}
