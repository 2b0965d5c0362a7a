import { normalizedVolume, regularTriangulation } from '@polystrata/polytope';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';

test('cells fill the hull when every point is lifted, repeated and inner ones included', async () => {
  const supports = fc.integer({ min: 1, max: 3 }).chain((n) =>
    fc.array(fc.array(fc.nat(4), { minLength: n, maxLength: n }), {
      minLength: 1,
      maxLength: 20,
      size: 'max',
    }),
  );
  await fc.assert(
    fc.property(supports, fc.nat(), (support, seed) => {
      const cells = [...regularTriangulation(support, { seed, everyPoint: true }).cells()];
      expect(cells.reduce((sum, cell) => sum + cell.volume, 0n)).toBe(normalizedVolume(support));
    }),
    { seed: 1 },
  );
});
