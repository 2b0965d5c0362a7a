import { BinomialError, binomialRoots, RootRangeError, SingularSystemError } from '@polystrata/binomial';
import { determinant } from '@polystrata/lattice';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  asGroups,
  backwardError,
  complexes,
  distinctCount,
  list,
  runs,
  split,
  uniformStream,
} from './helpers.ts';

function randomSystem(size: number, bound: number, decades: number, seed: number) {
  const next = uniformStream(seed);
  const exponents = list(size, () => list(size, () => Math.floor(next() * (2 * bound + 1)) - bound));
  return {
    exponents,
    values: complexes(size, decades, next),
    count: Math.abs(Number(determinant(exponents))),
  };
}

const seeds = fc.nat(1e9);

test('x^4 = 1 has the roots 1, i, -1 and -i exactly', () => {
  expect([...binomialRoots([[4]], [1, 0]).points()]).toEqual([1, 0, 0, 1, -1, 0, 0, -1]);
});

test('a row holds the exponents of one equation', () => {
  const points = binomialRoots(
    [
      [1, 2],
      [0, -1],
    ],
    [12, 0, 0, 0.5],
  ).points();
  [-3, 0, 0, -2].forEach((part, k) => expect(points[k]).toBeCloseTo(part, 13));
});

test('there are |det A| distinct roots, and each solves the system', async () => {
  const holds = (size: number, factor: number, decades: number, seed: number) => {
    const base = randomSystem(size, 2, decades, seed);
    // A common factor makes the group of roots far from cyclic.
    const exponents = base.exponents.map((row) => row.map((entry) => factor * entry));
    const count = base.count * factor ** size;
    fc.pre(count > 0 && count < 1000);
    const roots = binomialRoots(exponents, base.values);
    expect(roots.count).toBe(count);
    expect(distinctCount(roots.logarithms(), size)).toBe(count);
    const groups = asGroups(exponents, base.values);
    const errors = split(roots.logarithms(), 2 * size).map((root) => backwardError(groups, root));
    expect(Math.max(...errors)).toBeLessThan(1e-11);
  };
  const [sizes, factors] = [fc.integer({ min: 1, max: 6 }), fc.constantFrom(1, 2, 6)];
  await fc.assert(fc.property(sizes, factors, fc.constantFrom(0, 30), seeds, holds), runs);
});

test('with large exponents, the residual is what rounding the root leaves', async () => {
  const shapes = fc.constantFrom([1, 1e15], [2, 1e7], [2, 5000], [3, 1e4], [5, 300], [10, 6], [20, 1]);
  const holds = ([size, bound]: number[], seed: number) => {
    const { exponents, values, count } = randomSystem(size, bound, 1, seed);
    fc.pre(count > 0);
    const roots = binomialRoots(exponents, values);
    expect(roots.count).toBe(count);
    for (const first of [0, Math.floor(count / 3), count - 1]) {
      const root = [...roots.logarithms(first, 1)];
      const rounding = Number.EPSILON * size * bound * Math.max(Math.PI, ...root.map(Math.abs));
      expect(backwardError(asGroups(exponents, values), root)).toBeLessThan(64 * rounding);
    }
  };
  await fc.assert(fc.property(shapes, seeds, holds), runs);
});

test.each([5, 20, 40, 75, 300])('the Fibonacci matrix number %i loses no digit of a known root', (index) => {
  let [a, b] = [1n, 1n];
  for (let k = 0; k < index; k++) [a, b] = [b, a + b];
  const exponents = [
    [a + b, b],
    [b, a],
  ];
  const powersOfI = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  const values = exponents.flatMap(([p, q]) => powersOfI[Number((p + 2n * q) % 4n)]);
  expect([...binomialRoots(exponents, values).points()]).toEqual([0, 1, -1, 0]);
});

test('a range holds the same bits as the whole list, and points agree with logarithms', async () => {
  const holds = (seed: number, from: number, length: number) => {
    const { exponents, values, count } = randomSystem(3, 2, 1, seed);
    fc.pre(count > 0);
    const roots = binomialRoots(
      exponents.map((row) => row.map((entry) => 2 * entry)),
      values,
    );
    const first = from % roots.count;
    const taken = length % (roots.count - first + 1);
    const whole = [...roots.points()];
    const into = new Float64Array(6 * taken + 4).fill(7);
    expect([...roots.points(first, taken, into, 3)]).toEqual([
      7,
      7,
      7,
      ...whole.slice(6 * first, 6 * (first + taken)),
      7,
    ]);
    const errors = split(roots.logarithms(), 2).map(([size, angle], k) =>
      Math.hypot(
        whole[2 * k] / Math.exp(size) - Math.cos(angle),
        whole[2 * k + 1] / Math.exp(size) - Math.sin(angle),
      ),
    );
    expect(Math.max(...errors)).toBeLessThan(1e-14);
  };
  await fc.assert(fc.property(seeds, fc.nat(), fc.nat(), holds), runs);
});

test('ranges of 9 * 10^15 roots join up', () => {
  const roots = binomialRoots(
    [
      [95_000_001, 7],
      [-3, 94_000_000],
    ],
    [0, 2, 3, 1],
  );
  const first = roots.count - 6;
  expect([...roots.points(first)]).toEqual(list(6, (k) => [...roots.points(first + k, 1)]).flat());
});

test('values at the ends of the range of doubles', () => {
  expect(binomialRoots([[2]], [1.7e308, 1.7e308]).logarithms()[0]).toBeCloseTo(
    (Math.log(1.7e308) + Math.LN2 / 2) / 2,
    12,
  );
  expect(binomialRoots([[2]], [2 ** -1074, 0]).points()[0] * 2 ** 537).toBeCloseTo(1, 12);
});

test('a root beyond the range of doubles has logarithms, and no point', () => {
  const roots = binomialRoots(
    [
      [1, -20],
      [0, 1],
    ],
    [1, 0, 1e30, 0],
  );
  expect(roots.logarithms()[0] / Math.LN10).toBeCloseTo(600, 10);
  expect(() => roots.points()).toThrow(RootRangeError);
});

const cubeRoots = () => binomialRoots([[3]], [1, 0]);

test.each<[string, typeof BinomialError, () => unknown]>([
  [
    'rank 1 in 2 unknowns',
    SingularSystemError,
    () =>
      binomialRoots(
        [
          [1, 2],
          [2, 4],
        ],
        [1, 0, 1, 0],
      ),
  ],
  ['equation 0 is 0', SingularSystemError, () => binomialRoots([[1]], [0, 0])],
  ['at most 2^53 - 1', RootRangeError, () => binomialRoots([[2n ** 53n]], [1, 0])],
  ['square integer matrix: row 0', BinomialError, () => binomialRoots([[1, 2]], [1, 0])],
  ['got 0.5', BinomialError, () => binomialRoots([[0.5]], [1, 0])],
  ['expected 2 numbers', BinomialError, () => binomialRoots([[1]], [1])],
  ['values[1]: expected a finite number', BinomialError, () => binomialRoots([[1]], [1, NaN])],
  ['within 3 roots', BinomialError, () => cubeRoots().points(2, 2)],
  ['from number -1', BinomialError, () => cubeRoots().points(-1, 1)],
  ['room for 7 numbers', BinomialError, () => cubeRoots().points(0, 3, new Float64Array(6), 1)],
])('refuses with "%s"', (message, type, call) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
