import {
  coordinates,
  determinant,
  hermiteForm,
  inverse,
  kernel,
  lll,
  MatrixError,
} from '@polystrata/lattice';
import { multiply, rank, saturation, smithForm, toNumbers, transpose } from '@polystrata/lattice';
import { expect, test } from 'vitest';
import { identity } from './helpers.ts';

test('numbers, bigints and typed arrays mix', () => {
  expect(determinant([Int32Array.of(2, 1, 0), [0, 3n, -0], BigInt64Array.of(0n, 0n, 2n ** 60n)])).toBe(
    6n << 60n,
  );
  expect(toNumbers([[1n, -2]])).toEqual([[1, -2]]);
});

test('arguments are left as they were', () => {
  const matrix = Object.freeze([Object.freeze([4n, 6n]), Object.freeze([-3n, 9n])]);
  for (const compute of [hermiteForm, smithForm, determinant, rank, kernel, saturation, lll]) {
    expect(() => compute(matrix)).not.toThrow();
  }
});

test('matrices with no rows or no columns', () => {
  expect(determinant([])).toBe(1n);
  expect(rank([[], []])).toBe(0);
  expect(kernel([], 3)).toEqual(identity(3));
  expect(saturation([])).toEqual([]);
  expect(transpose([], 2)).toEqual([[], []]);
  expect(smithForm([], 2)).toMatchObject({ invariants: [], left: [], right: identity(2) });
  expect(smithForm([[], []])).toMatchObject({ invariants: [], left: identity(2), right: [] });
  expect(coordinates([], [[0, 0]])).toEqual([[]]);
  expect(coordinates([], [[0, 1]])).toBeNull();
});

test.each<[string, () => unknown]>([
  ['entry [0][1]: expected an integer, got 0.5', () => rank([[1, 0.5]])],
  ['got NaN', () => rank([[NaN]])],
  ['got a value of type string', () => rank([['1']] as never)],
  ['give it as a bigint', () => rank([[2 ** 53]])],
  ['row 1: expected 2 entries, got 1', () => smithForm([[1, 2], [3]])],
  ['row 0: expected an array', () => rank([1, 2] as never)],
  ['an array of rows', () => rank(null as never)],
  ['row 0: expected 3 entries', () => kernel([[1, 2]], 3)],
  ['a number of columns, got -1', () => kernel([], -1)],
  ['a square matrix, got 1 x 2', () => determinant([[1, 2]])],
  ['|det| = 2', () => inverse([[-2]])],
  ['cannot multiply 1 x 2 by 1 x 1', () => multiply([[1, 2]], [[1]])],
  ['got 2 of rank 1', () => coordinates([[1], [2]], [[1]])],
  ['too large to be exact', () => toNumbers([[2n ** 53n]])],
])('refuses with "%s"', (message, call) => {
  expect(call).toThrow(MatrixError);
  expect(call).toThrow(message);
});
