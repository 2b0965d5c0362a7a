import { determinant, hermiteBasis, hermiteForm, inverse, multiply } from '@polystrata/lattice';
import { rank, smithForm, transpose, type Matrix } from '@polystrata/lattice';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  abs,
  bits,
  diagonal,
  identity,
  isZero,
  matrices,
  randomMatrix,
  runs,
  squarePairs,
} from './helpers.ts';

function checkedHermite(matrix: Matrix) {
  const hermite = hermiteForm(matrix);
  const { form, transform, pivots } = hermite;
  expect(multiply(transform, matrix)).toEqual(form);
  expect(hermite.rank).toBe(rank(matrix));
  expect(isZero(form.slice(hermite.rank))).toBe(true);
  pivots.forEach((column, i) => {
    expect(form[i].findIndex((entry) => entry !== 0n)).toBe(column);
    expect(column).toBeGreaterThan(pivots[i - 1] ?? -1);
    expect(form[i][column]).toBeGreaterThan(0n);
    expect(form.slice(0, i).every((row) => row[column] >= 0n && row[column] < form[i][column])).toBe(true);
  });
  return hermite;
}

function checkedSmith(matrix: Matrix) {
  const smith = smithForm(matrix);
  const { invariants, left, right } = smith;
  const [height, width] = [matrix.length, matrix[0].length];
  expect(multiply(multiply(left, matrix), right)).toEqual(diagonal(invariants, height, width));
  expect(multiply(left, smith.leftInverse)).toEqual(identity(height));
  expect(multiply(right, smith.rightInverse)).toEqual(identity(width));
  expect(invariants.every((factor, i) => factor > 0n && factor % (invariants[i - 1] ?? 1n) === 0n)).toBe(
    true,
  );
  expect(smith.rank).toBe(rank(matrix));
  return smith;
}

function laplace(matrix: Matrix): bigint {
  if (matrix.length === 0) return 1n;
  const minor = (j: number) => laplace(matrix.slice(1).map((row) => row.toSpliced(j, 1)));
  return matrix[0].reduce((sum, entry, j) => sum + (j % 2 ? -entry : entry) * minor(j), 0n);
}

describe('the Hermite form', () => {
  test('is a reduced echelon form, reached by a unimodular transform', async () => {
    const holds = (matrix: Matrix) => {
      const { transform } = checkedHermite(matrix);
      expect(abs(determinant(transform))).toBe(1n);
      expect(multiply(inverse(transform), transform)).toEqual(identity(matrix.length));
    };
    await fc.assert(fc.property(matrices, holds), runs);
  });

  test('depends on the lattice alone', async () => {
    const holds = (matrix: Matrix) => {
      const others = [...multiply(randomMatrix(2, matrix.length, 5, 1), matrix), ...matrix.toReversed()];
      expect(hermiteBasis(others)).toEqual(hermiteForm(matrix).form.slice(0, rank(matrix)));
    };
    await fc.assert(fc.property(matrices, holds), runs);
  });
});

describe('the Smith form', () => {
  test('is a chain of divisors, reached by unimodular transforms', async () => {
    await fc.assert(
      fc.property(matrices, (matrix) => void checkedSmith(matrix)),
      runs,
    );
  });

  test('of diag(12, 10, 6, 1) is diag(1, 2, 6, 60)', () => {
    expect(checkedSmith(diagonal([12n, 10n, 6n, 1n])).invariants).toEqual([1n, 2n, 6n, 60n]);
  });

  test("gives the complete graph's sandpile group, (Z/n)^(n-2)", () => {
    const laplacian = identity(7).map((row) => row.map((entry) => 7n * entry - 1n));
    expect(checkedSmith(laplacian).invariants).toEqual([1n, 7n, 7n, 7n, 7n, 7n]);
  });
});

test("the determinant agrees with Laplace's expansion and is multiplicative", async () => {
  const holds = ([a, b]: Matrix[]) => {
    expect(determinant(a)).toBe(laplace(a));
    expect(determinant(multiply(a, b))).toBe(determinant(a) * determinant(b));
  };
  await fc.assert(fc.property(squarePairs, holds), runs);
});

describe('entries stay near the size of the minors', () => {
  const wide = randomMatrix(40, 200, 9, 1);
  // Each row in turn halves the lattice's index, and each such step multiplies a careless transform.
  const refining = transpose(wide).map((row, i) =>
    row.map((entry) => entry << BigInt(Math.max(0, 2 - Math.floor(i / 40)))),
  );
  const cases = {
    '40 x 200': wide,
    '200 x 40': transpose(wide),
    '40 x 40': randomMatrix(40, 40, 9, 2),
    '40 x 200 of rank 25': multiply(randomMatrix(40, 25, 3, 3), randomMatrix(25, 200, 3, 4)),
    '200 x 40 with an ever finer lattice': refining,
  };

  test.each(Object.entries(cases))('%s', (_, matrix) => {
    const hadamardBits = 40 * (bits(matrix) + Math.log2(40) / 2);
    const { form, transform } = checkedHermite(matrix);
    const { left, right, leftInverse, rightInverse } = checkedSmith(matrix);
    for (const part of [form, transform, left, right, leftInverse, rightInverse]) {
      expect(bits(part)).toBeLessThan(2 * hadamardBits);
    }
  });
});
