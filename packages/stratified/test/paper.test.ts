import { describe, expect, test } from 'vitest';
import { example, expectPoints, shape, solved } from './helpers.ts';

const account = (total, sample, isolated, singular, diverged) => ({
  total,
  sample,
  isolated,
  singular,
  diverged,
  failed: 0,
});

describe.each([1, 2, 3])("the paper's examples, seed %i", (seed) => {
  test('the running example: 9 = 6 + 1 + 2', async () => {
    const result = await solved(example('circle-and-point'), { torus: true, maxDim: 1, seed });
    expect(result.paths).toEqual(account(9, 6, 1, 2, 0));
    expect(shape(result)).toEqual(['0:1', '1:6']);
    expectPoints(result.isolated, [[2, 1]]);
  });

  test('the 4-cycle: 12 = (2 + 2 + 2) + (1 + 1) + (2 + 2)', async () => {
    const result = await solved(example('kuramoto-4'), { maxDim: 2, seed });
    expect(result.paths).toEqual(account(12, 6, 2, 4, 0));
    expect(result.method).toMatchObject({ cover: 2, impliedTorus: true, cascadeFrom: 2 });
    expect(result.strata[0].components.map(({ paths }) => paths)).toEqual([2, 2, 2]);
    expectPoints(result.isolated, [
      [1, 1, 1],
      [-1, 1, -1],
    ]);
    expectPoints(
      result.singular,
      [
        [[0, -1], -1, [0, 1]],
        [[0, 1], -1, [0, -1]],
      ],
      1e-8,
    );
    expect(result.singular.map(({ paths }) => paths)).toEqual([2, 2]);
  });

  test('the 6-cycle: 60 = 20 + 16 + 24', async () => {
    const result = await solved(example('kuramoto-6'), { maxDim: 4, seed });
    expect(result.paths).toEqual(account(60, 20, 16, 24, 0));
    expect(shape(result)).toEqual([...Array(16).fill('0:1'), ...Array(10).fill('1:2')]);
  });

  test('the nested example: three samples of the quadric, and four paths to the curve in it', async () => {
    const result = await solved(example('nested'), { torus: true, maxDim: 2, seed });
    expect(result.paths).toMatchObject({ total: 12, sample: 3, isolated: 1 });
    expectPoints(result.isolated, [[2 / 11, 10 / 11, 12 / 11]]);
    const onCurve = result.singular.filter(
      ({ point: [x, y] }) => Math.hypot(x[0] - y[0], x[1] - y[1]) < 1e-7,
    );
    // The curve has toric degree 1, so the slice of rank 1 meets it once.
    expect(onCurve).toMatchObject([
      { rank: 1, paths: 2 },
      { rank: 0, paths: 2 },
    ]);
  });

  test('cyclic-4: 22 = 4 + 16 + 2', async () => {
    const result = await solved(example('cyclic-4'), { torus: true, maxDim: 3, seed });
    expect(result.paths).toEqual(account(22, 4, 0, 16, 2));
    expect(result.singular.map(({ paths }) => paths)).toEqual(Array(8).fill(2));
  });
});

test.each([
  ['circle-and-point', ['0:1', '1:2']],
  ['cyclic-4', ['1:2', '1:2']],
  ['two-conics', ['0:1', '0:1', '0:1', '0:1']],
  ['multiple-roots', ['0:1', '0:1', '0:1x2']],
  ['double-plane', ['1:2', '1:2', '2:1x2']],
])('the example %s with no options', async (name, expected) => {
  expect(shape(await solved(example(name)))).toEqual(expected);
});
