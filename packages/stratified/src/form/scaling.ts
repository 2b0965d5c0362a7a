import type { Polynomial } from '@polystrata/polynomial';
import { log2Magnitude } from '@polystrata/polynomial/internal';
import { centroid, dot, minus, origin } from './support.ts';

/** Picks the least scaling where the equations leave a choice, and is too small to matter elsewhere. */
const RIDGE = 1e-7;

/** Gaussian elimination, which needs no pivoting on a positive definite matrix. */
function solvePositiveDefinite(matrix: number[][], right: number[]): number[] {
  const size = right.length;
  for (let k = 0; k < size; k++) {
    for (let i = k + 1; i < size; i++) {
      const factor = matrix[i][k] / matrix[k][k];
      if (factor === 0) continue;
      for (let j = k; j < size; j++) matrix[i][j] -= factor * matrix[k][j];
      right[i] -= factor * right[k];
    }
  }
  const solution = origin(size);
  for (let k = size - 1; k >= 0; k--) solution[k] = (right[k] - dot(matrix[k], solution)) / matrix[k][k];
  return solution;
}

/**
 * The whole numbers s for which `x = 2^s y` brings the coefficients of each equation closest
 * together, by least squares on their logarithms.
 */
export function variableScales(polynomials: readonly Polynomial[], variables: number): number[] {
  const normal = origin(variables).map(() => origin(variables));
  const right = origin(variables);
  for (const { terms } of polynomials) {
    const centre = centroid(terms.map((term) => term.exponents));
    for (const { exponents, coefficient } of terms) {
      const offset = minus(exponents, centre);
      const size = log2Magnitude(coefficient);
      offset.forEach((entry, i) => {
        if (entry === 0) return;
        right[i] -= entry * size;
        for (let j = 0; j < variables; j++) normal[i][j] += entry * offset[j];
      });
    }
  }
  normal.forEach((row, i) => (row[i] += RIDGE * (row[i] || 1)));
  return solvePositiveDefinite(normal, right).map((scale) => Math.round(scale) + 0);
}

/** The power of two that brings the geometric mean of the scaled coefficients closest to 1. */
export function equationScale({ terms }: Polynomial, scales: readonly number[]): number {
  const total = terms.reduce(
    (sum, term) => sum + log2Magnitude(term.coefficient) + dot(term.exponents, scales),
    0,
  );
  return -Math.round(total / terms.length);
}
