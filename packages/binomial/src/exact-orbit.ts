import { hermiteForm, type IntegerMatrix, type Matrix } from '@polystrata/lattice';
import { RootRangeError, SingularSystemError } from './errors.ts';
import type { Orbit } from './roots.ts';

/** Fixed-point logarithms have so many bits that rounding to them is far below a double's own error. */
const FIXED_POINT_ONE = 2 ** 128;

function modulo(value: bigint, modulus: bigint): bigint {
  return ((value % modulus) + modulus) % modulus;
}

/** `det(T) * T^-1 * right` for an upper triangular T: an integer vector. */
function solveScaled(triangle: Matrix, determinant: bigint, right: readonly bigint[]): bigint[] {
  const solution = right.map((entry) => entry * determinant);
  for (let i = solution.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < solution.length; j++) solution[i] -= triangle[i][j] * solution[j];
    solution[i] /= triangle[i][i];
  }
  return solution;
}

/**
 * Solves `A log x = log b` in integers. However large the exponents and their inverse are, the only
 * rounding errors are those of `log b` and of the answer. `logarithms` holds pairs `(log |b|, turns)`.
 */
export function exactOrbit(exponents: IntegerMatrix, logarithms: Float64Array): Orbit {
  const { form, transform, rank } = hermiteForm(exponents);
  if (rank < form.length) {
    throw new SingularSystemError(
      `expected independent exponents, got rank ${rank} in ${form.length} unknowns`,
    );
  }
  const count = form.reduce((product, row, i) => product * row[i], 1n);
  if (count > Number.MAX_SAFE_INTEGER) {
    throw new RootRangeError(`the system has ${count} roots; at most 2^53 - 1 can be numbered`);
  }
  const solve = (part: 0 | 1): bigint[] => {
    const fixed = form.map((_, i) => BigInt(Math.round(logarithms[2 * i + part] * FIXED_POINT_ONE)));
    const right = transform.map((row) => row.reduce((sum, entry, j) => sum + entry * fixed[j], 0n));
    return solveScaled(form, count, right).map((entry) => entry / count);
  };
  const rotations = form.flatMap((row, i) => {
    if (row[i] === 1n) return [];
    const unit = row.map((_, j) => (j === i ? 1n : 0n));
    const numerators = solveScaled(form, count, unit).map((entry) => Number(modulo(entry, count)));
    return [{ period: Number(row[i]), numerators }];
  });
  return {
    count: Number(count),
    logModuli: solve(0).map((entry) => Number(entry) / FIXED_POINT_ONE),
    turns: solve(1).map((entry) => Number(entry % BigInt(FIXED_POINT_ONE)) / FIXED_POINT_ONE),
    rotations,
  };
}
