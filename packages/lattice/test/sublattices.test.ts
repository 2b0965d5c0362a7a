import { coordinates, determinant, hermiteBasis, kernel, lll, multiply, rank } from '@polystrata/lattice';
import { saturation, smithForm, transpose, type Matrix } from '@polystrata/lattice';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { abs, bits, isZero, matrices, randomMatrix, runs } from './helpers.ts';

const isSaturated = (basis: Matrix) => smithForm(basis).invariants.every((factor) => factor === 1n);

/** The definition of a reduced basis, through minors of the Gram matrix. */
function expectReduced(basis: Matrix) {
  const gram = multiply(basis, transpose(basis));
  const minor = (rows: Matrix) => determinant(rows.map((row) => row.slice(0, rows.length)));
  const d = (k: number) => minor(gram.slice(0, k));
  const lambda = (k: number, j: number) => minor([...gram.slice(0, j), gram[k]]);
  for (let k = 1; k < basis.length; k++) {
    for (let j = 0; j < k; j++) expect(2n * abs(lambda(k, j))).toBeLessThanOrEqual(d(j + 1));
    expect(4n * (d(k - 1) * d(k + 1) + lambda(k, k - 1) ** 2n)).toBeGreaterThanOrEqual(3n * d(k) ** 2n);
  }
}

test('the kernel is a reduced basis of every integer solution', async () => {
  const holds = (matrix: Matrix) => {
    const basis = kernel(matrix);
    expect(basis).toHaveLength(matrix[0].length - rank(matrix));
    expect(rank(basis)).toBe(basis.length);
    expect(isZero(multiply(basis, transpose(matrix)))).toBe(true);
    expect(isSaturated(basis)).toBe(true);
    expectReduced(basis);
  };
  await fc.assert(fc.property(matrices, holds), runs);
});

test('the saturation is the kernel of the kernel', async () => {
  const holds = (matrix: Matrix) => {
    const basis = saturation(matrix);
    expect(hermiteBasis(basis)).toEqual(hermiteBasis(kernel(kernel(matrix), matrix[0].length)));
    expect(basis).toHaveLength(rank(matrix));
    expectReduced(basis);
  };
  await fc.assert(fc.property(matrices, holds), runs);
});

test('LLL gives a reduced basis of the same lattice, from dependent rows too', async () => {
  const holds = (matrix: Matrix) => {
    const { basis, transform, relations } = lll(matrix);
    expect(multiply(transform, matrix)).toEqual(basis);
    expect(isZero(multiply(relations, matrix))).toBe(true);
    expect(abs(determinant([...transform, ...relations]))).toBe(1n);
    expect(basis).toHaveLength(rank(matrix));
    expectReduced(basis);
  };
  await fc.assert(fc.property(matrices, holds), runs);
});

test('LLL finds the minimal polynomial of sqrt(2) + sqrt(3)', () => {
  const powers = [0, 1, 2, 3, 4].map((k) => Math.round(1e11 * (Math.SQRT2 + Math.sqrt(3)) ** k));
  const [shortest] = lll(powers.map((power, k) => [...powers.map((_, j) => Number(j === k)), power])).basis;
  expect(shortest.slice(0, 5).map((entry) => entry * shortest[4])).toEqual([1n, 0n, -10n, 0n, 1n]);
});

test('coordinates exist exactly for the vectors of the lattice', async () => {
  const holds = (matrix: Matrix) => {
    const { basis } = lll(matrix);
    fc.pre(basis.length > 0);
    expect(multiply(coordinates(basis, matrix)!, basis)).toEqual(matrix);
    expect(coordinates(basis, saturation(matrix)) !== null).toBe(isSaturated(basis));
    for (const normal of kernel(matrix)) expect(coordinates(basis, [normal])).toBeNull();
  };
  await fc.assert(fc.property(matrices, holds), runs);
});

test('a 40 x 200 matrix has a kernel and a saturation with small entries', () => {
  const matrix = randomMatrix(40, 200, 2, 5);
  const basis = kernel(matrix);
  expect(basis).toHaveLength(160);
  expect(isZero(multiply(basis, transpose(matrix)))).toBe(true);
  expect(bits(basis)).toBeLessThanOrEqual(8);
  expect(bits(saturation(multiply(randomMatrix(40, 40, 9, 6), matrix)))).toBeLessThanOrEqual(8);
});
