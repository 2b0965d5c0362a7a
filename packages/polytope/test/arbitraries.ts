import * as fc from 'fast-check';
import { type Points, range } from './families.ts';

export const vector = (n: number, min: number, max: number) =>
  fc.array(fc.integer({ min, max }), { minLength: n, maxLength: n });

const list = (point: fc.Arbitrary<number[]>, minLength: number, maxLength: number) =>
  fc.array(point, { minLength, maxLength, size: 'max' });

/** Generic, sparse, on a coarse grid with many points in each face, or at times flat. Points may repeat. */
export const support = (n: number, least: number, most: number): fc.Arbitrary<Points> =>
  fc.oneof(
    { weight: 3, arbitrary: list(vector(n, -3, 3), least, most) },
    { weight: 3, arbitrary: list(vector(n, 0, 1), least, most) },
    { weight: 3, arbitrary: list(vector(n, 0, 2), least, most) },
    {
      weight: 3,
      arbitrary: list(
        vector(n, -4, 3).map((p) => p.map((x) => Math.max(x, 0))),
        least,
        most,
      ),
    },
    {
      weight: 1,
      arbitrary: list(
        vector(n, 0, 2).map((p) => p.with(0, 2 * p[n - 1] - 1)),
        least,
        most,
      ),
    },
  );

/** n supports, some of them equal. */
export const system = (largest: number, least = 2, most = 7): fc.Arbitrary<Points[]> =>
  fc
    .integer({ min: 1, max: largest })
    .chain((n) =>
      fc
        .tuple(fc.array(support(n, least, most), { minLength: n, maxLength: n }), vector(n, 0, 2 * n))
        .map(([supports, picks]) => range(n).map((k) => supports[picks[k] < n ? picks[k] : k])),
    );

export const runs = (numRuns: number) => ({ seed: 1, numRuns, unbiased: true });
