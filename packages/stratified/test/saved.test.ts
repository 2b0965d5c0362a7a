import { member, OptionError, readResult, ResultFormatError, sample } from '@polystrata/stratified';
import { beforeAll, expect, test } from 'vitest';
import { example, solved } from './helpers.ts';

const real = (...coordinates) => coordinates.map((re) => [re, 0]);
const options = { threads: 1 };

// A plane, a line through it and a point, with y in units of a million.
const SYSTEM =
  'variables x, y, z\nx*(y - 2e6)*(x - 1); x*(z - 3)*(y - 5e6); x*(z - 3)*(z - 4); x*(y - 2e6)*(y - 5e6); x*(y - 2e6)*(z - 4)';
let original;
let saved;
beforeAll(async () => {
  original = await solved(SYSTEM);
  saved = readResult(JSON.stringify(original));
});

test('a result survives JSON unchanged', () => {
  expect(saved).toStrictEqual(original);
});

test("the saved slices vanish at the samples, in the user's coordinates", () => {
  for (const { points, slice } of saved.strata) {
    for (const row of slice.coefficients) {
      const terms = slice.monomials.map((monomial, b) => {
        const [re, im] = points[0][monomial.indexOf(1)] ?? [1, 0];
        return [row[b][0] * re - row[b][1] * im, row[b][0] * im + row[b][1] * re];
      });
      const sum = (part) => terms.reduce((total, term) => total + term[part], 0);
      expect(Math.hypot(sum(0), sum(1))).toBeLessThan(1e-13 * Math.hypot(...terms.flat()));
    }
  }
});

test.each([
  [[0, 7e6, -1], [{ component: 1, dimension: 2 }], null],
  [[9, 2e6, 3], [{ component: 2, dimension: 1 }], null],
  [
    [0, 2e6, 3],
    [
      { component: 1, dimension: 2 },
      { component: 2, dimension: 1 },
    ],
    null,
  ],
  [[1, 5e6, 4], [], 0],
  [[1, 5.001e6, 4], [], null],
])('membership of %j', async (point, components, isolated) => {
  const onZeroSet = components.length > 0 || isolated !== null;
  expect(await member(saved, real(...point), options)).toMatchObject({
    components,
    isolated,
    onZeroSet,
    decided: true,
  });
});

test('samples lie on their component, and differ', async () => {
  const points = await sample(saved, 2, 5, options);
  expect(new Set(points.map(([x]) => x[0])).size).toBe(5);
  for (const [, y, z] of points)
    expect([y[0] / 1e6, z[0]]).toEqual([expect.closeTo(2, 12), expect.closeTo(3, 12)]);
});

test('membership and sampling work with toric slices', async () => {
  const result = readResult(JSON.stringify(await solved(example('kuramoto-4'))));
  expect(
    (
      await member(
        result,
        [
          [0, 1],
          [-1, 0],
          [0, -1],
        ],
        options,
      )
    ).components,
  ).toHaveLength(3);
  expect((await member(result, real(0, 1, 1), options)).onZeroSet).toBe(false);
  const [point] = await sample(result, 3, 1, options);
  expect((await member(result, point, options)).components).toEqual([{ component: 3, dimension: 1 }]);
});

test('without a decomposition, membership gives the dimension and sampling is refused', async () => {
  const result = await solved(example('circle-and-point'), { decompose: false });
  expect((await member(result, real(3, 0), options)).components).toEqual([{ component: null, dimension: 1 }]);
  await expect(sample(result, 1, 1)).rejects.toThrow('not decomposed');
});

test('bad arguments are refused', async () => {
  await expect(member(saved, real(1, 2))).rejects.toThrow(OptionError);
  await expect(member(saved, real(1, 2, NaN))).rejects.toThrow(OptionError);
  await expect(sample(saved, 3, 1)).rejects.toThrow('from 1 to 2');
  await expect(sample(saved, 1, 0)).rejects.toThrow(OptionError);
});

test.each([
  ['format', (result) => (result.format = 'polystrata-result/2')],
  ['isolated[0].point', (result) => result.isolated[0].point.pop()],
  ['strata[1].slice.coefficients', (result) => result.strata[1].slice.coefficients.pop()],
  ['strata[0].components[0].points[0]', (result) => (result.strata[0].components[0].points = [7])],
  ['paths.total', (result) => result.paths.total++],
  ['system', (result) => (result.system = 'x +* y')],
  ['system', (result) => (result.system = 'a + b + c')],
])('the reader names a damaged %s', (place, damage) => {
  const copy = structuredClone(original);
  damage(copy);
  expect(() => readResult(copy)).toThrow(ResultFormatError);
  expect(() => readResult(copy)).toThrow(place);
});

test.each(['', '{"format"', 'null', '[]', '3'])('the reader refuses %j', (text) => {
  expect(() => readResult(text)).toThrow(ResultFormatError);
});
