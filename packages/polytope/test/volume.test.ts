import { determinant } from '@polystrata/lattice';
import {
  mixedSubdivision,
  mixedVolume,
  mixedVolumeSteps,
  normalizedVolume,
  reachesBezout,
  regularTriangulation,
  SupportError,
} from '@polystrata/polytope';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { segmentBound } from '../src/segment-bound.ts';
import { finish } from '../src/steps.ts';
import { runs, support, system, vector } from './arbitraries.ts';
import {
  cube,
  cyclic,
  eco,
  katsura,
  monomial,
  noon,
  type Points,
  range,
  simplex,
  totalVolume,
  withOrigin,
} from './families.ts';

const plus = (a: number[], b: number[]) => a.map((entry, axis) => entry + b[axis]);
const sum = (a: Points, b: Points) => a.flatMap((p) => b.map((q) => plus(p, q)));
const byCells = (supports: Points[]) => totalVolume(mixedSubdivision(supports));

describe('known answers', () => {
  test.each<[string, Points[], bigint]>([
    ['cyclic-5', cyclic(5), 70n],
    ['cyclic-7', cyclic(7), 924n],
    ['cyclic-7 with linear slices', cyclic(7).map((points) => [...points, ...simplex(7)]), 1288n],
    ['cyclic-10', cyclic(10), 35940n],
    ['noon-7', noon(7), 3n ** 7n - 14n],
    ['eco-10', eco(10), 256n],
    ['katsura-8', withOrigin(katsura(8)), 256n],
    ['one variable', [[[-3], [1], [4]]], 7n],
    ['a monomial', [[[1, 1]], cube(2)], 0n],
    ['an empty support', [[], cube(2)], 0n],
  ])('mixed volume of %s', (_, supports, expected) => {
    expect(mixedVolume(supports)).toBe(expected);
    expect(byCells(supports)).toBe(expected);
  });

  test.each<[string, Points, bigint]>([
    ['the 7-cube', cube(7), 5040n],
    ['the 8-dimensional cross-polytope', [...simplex(8), ...simplex(8, -1)], 256n],
    [
      'the hypersimplex (7, 3), an Eulerian number',
      cube(6).filter((p) => [2, 3].includes(p.reduce((a, b) => a + b))),
      302n,
    ],
    ['the union of cyclic-7', cyclic(7).flat(), 1708n],
    ['a huge box', cube(5).map((p) => p.map((x) => x * 2 ** 31)), 120n * 2n ** 155n],
    ['a flat square', cube(2).map((p) => [...p, p[0] + p[1]]), 0n],
    ['a point', [[1, 2]], 0n],
    ['nothing', [], 0n],
  ])('volume of %s', (_, points, expected) => {
    expect(normalizedVolume(points)).toBe(expected);
    expect(totalVolume(regularTriangulation(points))).toBe(expected);
  });

  test('mixed volume 0 is seen without walking the 2^39 cells before it', () => {
    const pencils = range(40).map((k) => [-1, 0, 1].map((x) => monomial(40, k % 39).map((unit) => unit * x)));
    expect(mixedVolume(pencils)).toBe(0n);
    expect(byCells(pencils)).toBe(0n);
  });
});

describe('the mixed volume', () => {
  test('is additive in each support', async () => {
    const cases = system(5, 1, 5).chain((supports) =>
      fc.tuple(fc.constant(supports), support(supports.length, 1, 4)),
    );
    await fc.assert(
      fc.property(cases, ([[first, ...rest], other]) => {
        expect(mixedVolume([sum(first, other), ...rest])).toBe(
          byCells([first, ...rest]) + byCells([other, ...rest]),
        );
      }),
      runs(150),
    );
  });

  test('ignores order and translation, and a linear map multiplies it by its determinant', async () => {
    const cases = fc.tuple(system(4), fc.constantFrom(2, 100, 10 ** 4, 10 ** 8)).chain(([supports, size]) => {
      const n = supports.length;
      return fc.tuple(
        fc.constant(supports),
        fc.array(vector(n, -size, size), { minLength: n, maxLength: n }),
      );
    });
    await fc.assert(
      fc.property(cases, ([supports, matrix]) => {
        const image = (p: number[], k: number) =>
          matrix.map((row) => row.reduce((s, x, j) => s + x * p[j], k));
        const factor = determinant(matrix);
        const mapped = supports.map((points, k) => points.map((p) => image(p, k))).reverse();
        const expected = mixedVolume(supports) * (factor < 0n ? -factor : factor);
        expect(mixedVolume(mapped)).toBe(expected);
        expect(byCells(mapped)).toBe(expected);
      }),
      runs(150),
    );
  });

  test('of translates of one support, lifted apart, is its volume', async () => {
    const supports = fc.integer({ min: 1, max: 5 }).chain((n) => support(n, n, 10));
    await fc.assert(
      fc.property(supports, (points) => {
        const translates = points[0].map((_, k) => points.map((p) => p.map((x) => x + k)));
        expect(byCells(translates)).toBe(normalizedVolume(points));
      }),
      runs(100),
    );
  });
});

describe('counting', () => {
  test('is exact up to the limit, and passes it otherwise', () => {
    expect(mixedVolume(cyclic(7), { limit: 924 })).toBe(924n);
    expect(mixedVolume(cyclic(7), { limit: 923n })).toBe(924n);
    const bound = mixedVolume(cyclic(20), { limit: 10_000 });
    expect(bound).toBeGreaterThan(10_000n);
    expect(mixedVolume(cyclic(40), { limit: 1e9 })).toBeGreaterThan(10n ** 9n);
    expect(normalizedVolume(cube(12), { limit: 100 })).toBeGreaterThan(100n);
  });

  test('never passes the true value, whether cells or a bound end it', async () => {
    for (const limit of [0, 20, 35_939])
      expect(mixedVolume(cyclic(10), { limit })).toBeLessThanOrEqual(35940n);
    await fc.assert(
      fc.property(system(5), (supports) => {
        const [bound, volume] = [finish(segmentBound(supports)), mixedVolume(supports)];
        expect(bound).toBeLessThanOrEqual(volume);
        expect(bound > 0n).toBe(volume > 0n);
      }),
      runs(100),
    );
  });

  test('is exact past 2^53', () => {
    const supports = range(7).map((k) =>
      [0, 1, 1001].map((power) => monomial(7, k).map((unit) => unit * power)),
    );
    expect(mixedVolume(supports)).toBe(1001n ** 7n);
    expect(byCells(supports)).toBe(1001n ** 7n);
  });

  test('in steps yields growing lower bounds', () => {
    const bounds = [...mixedVolumeSteps(cyclic(10))];
    expect(bounds.every((bound, k) => bound <= (bounds[k + 1] ?? 35940n))).toBe(true);
    expect(new Set(bounds).size).toBeGreaterThan(2);
  });
});

describe('reachesBezout', () => {
  test('agrees with the cells', async () => {
    const systems = fc.integer({ min: 1, max: 5 }).chain((n) => {
      const term = fc
        .array(fc.nat(n + 1), { minLength: 3, maxLength: 3 })
        .map((factors) => monomial(n, ...factors));
      return fc.array(fc.array(term, { minLength: 1, maxLength: 24, size: 'max' }), {
        minLength: n,
        maxLength: n,
      });
    });
    const verdicts = { true: 0, false: 0 };
    await fc.assert(
      fc.property(systems, fc.boolean(), (given, affine) => {
        const supports = affine ? withOrigin(given) : given;
        const degrees = supports.map((points) => Math.max(...points.map((p) => p.reduce((a, b) => a + b))));
        const reached = byCells(supports) === BigInt(degrees.reduce((a, b) => a * b));
        expect(reachesBezout(supports)).toBe(reached);
        verdicts[`${reached}`]++;
      }),
      runs(500),
    );
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(100);
  });

  test('decides systems far too large to count', () => {
    expect(reachesBezout(withOrigin(katsura(40)))).toBe(true);
    expect(reachesBezout(katsura(40))).toBe(false);
    expect(reachesBezout(withOrigin(cyclic(30)))).toBe(false);
    expect(reachesBezout(noon(40))).toBe(false);
  });
});

test.each<[() => unknown, string]>([
  [() => mixedVolume([]), 'expected at least one support'],
  [() => mixedVolume([cube(2), cube(3)]), 'support 1, point 0: expected 2 coordinates, got 3'],
  [() => mixedVolume([[[0], [0.5]]]), 'support 0, point 1: expected integers from -2^31 to 2^31, got 0.5'],
  [() => normalizedVolume([[0], [2 ** 40]]), 'support, point 1: expected integers'],
  [() => mixedVolumeSteps([cube(1)], { limit: NaN }), 'limit: expected a number'],
  [() => regularTriangulation(cube(1), { seed: NaN }), 'seed: expected a finite number'],
  [() => reachesBezout([[[0], [-1]]]), 'support 0, point 1: expected no negative exponent'],
])('bad input %# is refused with its place and cause', (call, message) => {
  expect(call).toThrow(SupportError);
  expect(call).toThrow(message);
});
