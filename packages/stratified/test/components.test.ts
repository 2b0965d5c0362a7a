import { member, sample, solve } from '@polystrata/stratified';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';

/** [dimension, degree, multiplicity] of each component, sorted. */
function shapeOf(result) {
  expect(result.problems).toEqual([]);
  return result.strata
    .flatMap(({ dimension, components }) =>
      components.map(({ degree, multiplicity }) => [dimension, degree, multiplicity]),
    )
    .sort();
}

const times = (a, b) => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
const power = (z, k) => (k === 0 ? [1, 0] : times(z, power(z, k - 1)));
const sum = (list) => list.reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);

/**
 * u^d + v^e + c for independent affine forms u and v, with e = d or e = d - 1, and c not zero.
 * It is smooth and meets infinity in one point or transversally, so it is irreducible.
 */
function factorIn(unknowns) {
  const form = fc.array(fc.integer({ min: -3, max: 3 }), {
    minLength: unknowns + 1,
    maxLength: unknowns + 1,
  });
  return fc
    .record({
      u: form,
      v: form,
      degree: fc.integer({ min: 1, max: 3 }),
      even: fc.boolean(),
      power: fc.constantFrom(1, 1, 2, 3),
    })
    .filter(({ u, v }) => u[1] * v[2] !== u[2] * v[1]);
}

const secondDegree = ({ degree, even }) => (even || degree === 1 ? degree : degree - 1);
/** Each factor of a product has its own constant, so that no two are proportional. */
const constantOf = (k) => [1, Math.sqrt([2, 3, 5][k]).toFixed(2) * 1];

function textOf(factor, k, names) {
  const form = ([constant, ...rest]) =>
    `(${rest.map((c, j) => `(${c})*${names[j]}`).join(' + ')} + (${constant}))`;
  const [re, im] = constantOf(k);
  return `(${form(factor.u)}^${factor.degree} + ${form(factor.v)}^${secondDegree(factor)} + ${re} + ${im}*i)^${factor.power}`;
}

/** The factor's value at a point over the size of its terms, and its gradient. */
function evaluate(factor, k, point) {
  const form = ([constant, ...rest]) => sum([[constant, 0], ...rest.map((c, j) => times([c, 0], point[j]))]);
  const parts = [
    [factor.u, factor.degree],
    [factor.v, secondDegree(factor)],
  ];
  const terms = [...parts.map(([u, d]) => power(form(u), d)), constantOf(k)];
  return {
    residual: Math.hypot(...sum(terms)) / terms.reduce((size, term) => size + Math.hypot(...term), 0),
    gradient: point.map((_, j) =>
      sum(parts.map(([u, d]) => times([d * u[j + 1], 0], power(form(u), d - 1)))),
    ),
  };
}

/** Moves a point along the normal by 1e-4, relative to its size if that is above 1. */
function movedOff(point, gradient) {
  const step = (1e-4 * Math.max(1, Math.hypot(...point.flat()))) / Math.hypot(...gradient.flat());
  return point.map(([re, im], j) => [re + step * gradient[j][0], im - step * gradient[j][1]]);
}

describe.each([
  [['x', 'y'], 12, 30],
  [['x', 'y', 'z'], 7, 8],
])('a product of powers of irreducible polynomials in %j', (names, mostDegree, numRuns) => {
  const products = fc
    .array(factorIn(names.length), { minLength: 1, maxLength: 3 })
    .filter(
      (factors) => factors.reduce((total, factor) => total + factor.degree * factor.power, 0) <= mostDegree,
    );

  test('has its factors as components; their samples are members, and none when moved off', async () => {
    const property = fc.asyncProperty(products, fc.nat(1e6), async (factors, seed) => {
      const text = `variables ${names}\n${factors.map((factor, k) => textOf(factor, k, names)).join('*')}`;
      const result = await solve(text, { seed, threads: 1 });
      expect(shapeOf(result)).toEqual(
        factors.map((factor) => [names.length - 1, factor.degree, factor.power]).sort(),
      );
      expect(result.isolated).toEqual([]);

      for (const [index, component] of result.strata[0].components.entries()) {
        const [point] = await sample(result, index + 1, 1, { threads: 1 });
        const k = factors.findIndex((factor, own) => evaluate(factor, own, point).residual < 1e-11);
        expect([factors[k]?.degree, factors[k]?.power]).toEqual([component.degree, component.multiplicity]);
        expect(await member(result, point, { threads: 1 })).toMatchObject({
          components: [{ component: index + 1 }],
          decided: true,
        });
        const off = movedOff(point, evaluate(factors[k], k, point).gradient);
        expect(await member(result, off, { threads: 1 })).toMatchObject({ onZeroSet: false, decided: true });
      }
    });
    await fc.assert(property, { seed: 5, numRuns });
  });
});

function cyclic(n) {
  const indices = Array.from({ length: n }, (_, k) => k);
  const product = (start, length) =>
    indices
      .slice(0, length)
      .map((k) => `x${(start + k) % n}`)
      .join('*');
  const sums = indices.slice(1).map((length) => indices.map((start) => product(start, length)).join(' + '));
  return [...sums, `${product(0, n)} - 1`].join('\n');
}

describe('known decompositions', () => {
  const minors = [1, 2, 3].map((k) => `a${k}*b${k + 1} - a${k + 1}*b${k}`).join('\n');

  test.each([
    [
      'cyclic-4',
      cyclic(4),
      {},
      [
        [1, 2, 1],
        [1, 2, 1],
      ],
    ],
    [
      'adjacent minors of a 2 x 4 matrix',
      minors,
      {},
      [
        [5, 2, 1],
        [5, 2, 1],
        [5, 4, 1],
      ],
    ],
    [
      'a double plane and a line',
      '(x + y + z - 1)^2*(x - 2)\n(x + y + z - 1)^2*(y - 3)',
      {},
      [
        [1, 1, 1],
        [2, 1, 2],
      ],
    ],
    [
      'a fourth power',
      '(x^2 + y^2 - 1)^4*(x - y)',
      {},
      [
        [1, 1, 1],
        [1, 2, 4],
      ],
    ],
    ['the square of the ideal of a conic', '(x - y)^2\n(x - y)*(z - x^2)\n(z - x^2)^2', {}, [[1, 2, 3]]],
    ['two surfaces that touch along a circle', 'x^2 + y^2 + z^2 - 1\nx^2 + y^2 - 1', {}, [[1, 2, 2]]],
    [
      'a curve that splits in the lattice cover',
      'x^2*y^2 - 4',
      { torus: true, slices: 'linear' },
      [
        [1, 2, 1],
        [1, 2, 1],
      ],
    ],
  ])('%s', async (_, text, options, shape) => {
    for (const seed of [1, 2])
      expect(shapeOf(await solve(text, { ...options, seed, threads: 1 }))).toEqual(shape);
  });

  test('toric slices find the same components as linear ones, when one splits in the cover', async () => {
    const result = await solve('(x^2*y^2 - 4)*(x^2 + y^2 - 3)', { torus: true, seed: 1, threads: 1 });
    expect(shapeOf(result)).toHaveLength(3);
    const holders = [];
    for (const [x, y] of [
      [1, 2],
      [-1, -2],
      [1, -2],
      [1, Math.SQRT2],
      [-1, Math.SQRT2],
    ]) {
      const { components } = await member(
        result,
        [
          [x, 0],
          [y, 0],
        ],
        { threads: 1 },
      );
      holders.push(components.map(({ component }) => component).join());
    }
    expect(holders.map((holder) => holders.indexOf(holder))).toEqual([0, 0, 2, 3, 3]);
  });
});
