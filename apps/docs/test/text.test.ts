import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromFragment, toFragment } from '../src/playground/link.ts';
import { complexText } from '../src/playground/wording.ts';
import { relink } from '../src/site/pages.ts';

test('a link carries any text through a browser’s address', async () => {
  const system = fc.string({ unit: 'binary' }).filter((text) => !text.includes('\r'));
  await fc.assert(
    fc.property(fc.record({ system, torus: fc.boolean(), seed: fc.nat().map(String) }), (input) => {
      expect(fromFragment(new URL(toFragment(input), 'http://localhost/').hash)).toEqual({ ...input });
    }),
    { seed: 1 },
  );
  expect(fromFragment('#limits')).toBeNull();
});

test.each([
  [[0, 0], 0, '0'],
  [[-2, 1e-17], 1e-16, '−2'],
  [[3e-17, -1], 1e-16, '−i'],
  [[1 / 3, -1.5], 1e-16, '0.33333333 −\u00a01.5i'],
  [[1, 1e-10], 1e-16, '1 +\u00a01e-10i'],
  [[1e-200, 0], 1e-16, '1e-200'],
  [[1.00000321, 2e-6], 1e-5, '1'],
] as [[number, number], number, string][])('%j, good to %s, is shown as %s', (value, accuracy, text) => {
  expect(complexText(value, accuracy)).toBe(text);
});

test('links that work on a git host become links of the site', () => {
  const convert = (markdown: string) =>
    relink(markdown, 'packages/plot/README.md', ['docs/method.md', 'packages/lattice/README.md']);
  expect(convert('[a](../../docs/method.md#top) [`b`](../lattice) [c](src/index.ts)')).toBe(
    '[a](./method.md#top) [`b`](./lattice.md) c',
  );
  expect(convert('`f[0](x)`\n```ts\ng[1](y)\n```')).toBe('`f[0](x)`\n```ts\ng[1](y)\n```');
  expect(() => convert('[a](absent.md)')).toThrow('absent.md');
});
