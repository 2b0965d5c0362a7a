import { solve } from '@polystrata/stratified';
import { describe, expect, it } from 'vitest';
import { expectAccounted } from './helpers.ts';

const options = { threads: 1, torus: true };
const multiplicitiesOf = ({ isolated }) => isolated.map((root) => root.multiplicity);

describe('far multiple roots, which the cascade overshoots', () => {
  // With y = -11/2 and x = -2 z^3 / 847, a cubic in z is left. Its roots give x from -3e-8 to -4e8.
  const cubic = ['z^3 + 14*y^2*x', '(2*z*x*y + 11*x*z)^2', '26*y*z^2 + 2*x*y - 40*y*z + 5*z^2 - 5'];

  it.each([1, 2, 3])('are all found, with seed %i', async (seed) => {
    const result = await solve(cubic.join(';'), { ...options, seed });
    expect(multiplicitiesOf(result)).toEqual([2, 2, 2]);
    const zs = result.isolated.map(({ point }) => point[0][0]);
    expect(zs.reduce((sum, z) => sum + z)).toBeCloseTo(138 * 38.5, 6);
    expectAccounted(result);
  });

  it.each([1, 2, 3])('are found beside a surface, with seed %i', async (seed) => {
    const text = cubic.map((equation) => `(${equation})*(y - 1)`).join(';');
    const result = await solve(text, { ...options, seed });
    expect(multiplicitiesOf(result)).toEqual([2, 2, 2]);
    expect(result.strata.map(({ dimension }) => dimension)).toEqual([2]);
    expectAccounted(result);
  });

  it.each([302_507, 302_508, 302_509])('keep their whole multiplicity, with seed %i', async (seed) => {
    const text = '(37*y*z*x - 6*y + 1)^2; 3*z*x^2 + 40; (2*x^3 - 21*z*y)^2';
    const result = await solve(text, { ...options, seed });
    expect(result.complete).toBe(true);
    expect(multiplicitiesOf(result)).toEqual([4, 4, 4, 4, 4]);
    expectAccounted(result);
  });
});
