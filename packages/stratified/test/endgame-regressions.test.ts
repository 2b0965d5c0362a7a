import { solve } from '@polystrata/stratified';
import { describe, expect, it } from 'vitest';

const seeds = (count) => Array.from({ length: count }, (_, k) => k + 1);

/** Multiplicities of the roots, and [dimension, degree, multiplicity] of the components. */
async function shapeOf(text, seed, options = {}) {
  const { complete, isolated, strata } = await solve(text, { seed, threads: 1, ...options });
  return {
    complete,
    roots: isolated.map((root) => root.multiplicity).sort(),
    components: strata
      .flatMap(({ dimension, components }) =>
        components.map((part) => [dimension, part.degree, part.multiplicity]),
      )
      .sort(),
  };
}

describe('ends that once fooled the endgame', () => {
  it.each(seeds(10))('keeps a double root beside a circle double, with seed %i', async (seed) => {
    const shape = await shapeOf('(x^2 + y^2 - 1)*(x - 1.0001)^2; (x^2 + y^2 - 1)*y', seed);
    expect(shape).toEqual({ complete: true, roots: [2], components: [[1, 2, 1]] });
  });

  it('does not take a far point of a 12-fold line for infinity', async () => {
    const { complete, components } = await shapeOf('(x - y - 1)^12*(x + y)', 17);
    expect(complete).toBe(components.length === 2);
  });

  it.each(seeds(3))('places a fourfold end on its line, with seed %i', async (seed) => {
    const text = '(y - 1)*(z - 1)*(2*y - x); (x - 2)*(2*(z - 1)^3 + 1); 2*y - x + (x - 2)^3*(z - 1)';
    const shape = await shapeOf(text, seed, { torus: true, slices: 'linear' });
    expect(shape).toEqual({ complete: true, roots: Array(6).fill(1), components: [[1, 1, 1]] });
  });

  it.each([2, 4, 6])(
    'takes no point of a sphere for a regular sample of a curve, with seed %i',
    async (seed) => {
      const sphere = '(x^2 + y^2 + z^2 - 1)';
      const factors = ['(y - x^2)*(x - 1/2)', '(z - x^3)*(y - 1/2)', '(y - x^2)*(z - x^3)*(z - 1/2)'];
      expect(await shapeOf(factors.map((factor) => `${factor}*${sphere}`).join(';'), seed)).toEqual({
        complete: true,
        roots: [1],
        components: [
          [1, 1, 1],
          [1, 1, 1],
          [1, 1, 1],
          [1, 3, 1],
          [2, 2, 1],
        ],
      });
    },
  );

  it('finds a root of multiplicity 100 at zero', async () => {
    expect(await shapeOf('x^100*(x - 3)', 1)).toEqual({ complete: true, roots: [1, 100], components: [] });
  });

  it('circles a cycle whose leading power closes after half of it', async () => {
    const text =
      '(x*y + 2*y^2)^2*(3 - y - 2*z - x*z); (1 + 2*x^2 + y + x*z)*z*(x*y + 2*y^2); (2*x - 5*y - 1)^2*z^3';
    expect((await shapeOf(text, 1)).complete).toBe(true);
  });

  // Two curves meet in five points, one of them at x = -27,450, and squaring both makes each fourfold.
  it.each(seeds(3))('takes close paths to a far multiple root for two, with seed %i', async (seed) => {
    const text = '(x^2*y + 28*x^2 - 3)^2; (x^2 + 35*x*y^2 + 10*x)^2';
    const shape = await shapeOf(text, seed, { torus: true, slices: 'linear' });
    expect(shape).toEqual({ complete: true, roots: Array(5).fill(4), components: [] });
  });

  it.each(seeds(3))('lets a path diverge whose valuations change late, with seed %i', async (seed) => {
    const surface = '(40*x*y - x - y*z)';
    const text = `(26 - 2*x*y^2 - 3*x*z)*${surface} - 46*x*y*z^2; (3*x*z - z^2)*${surface}; (1 - x^2*z - 3*z^2)*${surface}`;
    expect(await shapeOf(text, seed)).toMatchObject({ complete: true, roots: Array(9).fill(1) });
  });

  // On y = 0 the second equation is x^4, and the two other paths leave side by side.
  it.each(seeds(3))('lets two inseparable paths diverge, with seed %i', async (seed) => {
    const shape = await shapeOf('-2*y; (y^3 - 3*x*y - x^2)^2', seed);
    expect(shape).toEqual({ complete: true, roots: [4], components: [] });
  });

  // The root at y = 173,775 has paths that stand still long before they end.
  it.each([102_809, ...seeds(6)])(
    'splits no simple root off a far multiple one, with seed %i',
    async (seed) => {
      const text = '(47*y^2*x - 2*x^2*y - 2*y)^2; (4*x*y - 3*y^3 + 40*x^2 - 45)^2';
      const { complete, roots } = await shapeOf(text, seed);
      expect(roots).toHaveLength(8);
      expect(complete).toBe(roots.every((multiplicity) => multiplicity === 4));
    },
  );

  it.each(seeds(3))('parts roots 1e-10 apart, with seed %i', async (seed) => {
    expect((await shapeOf('(x - 1)*(x - 1 - 1e-10)', seed)).roots).toEqual([1, 1]);
  });
});
