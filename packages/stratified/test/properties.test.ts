import { createSystem } from '@polystrata/polynomial';
import { mixedVolume, normalizedVolume } from '@polystrata/polytope';
import { createRandom } from '@polystrata/tracker';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectPoints, shape, solved } from './helpers.ts';

const NAMES = ['x', 'y', 'z'];
const seeds = fc.nat(1_000_000);

/** POLYSTRATA_RUNS multiplies the number of cases, for a longer search. */
function runs(count) {
  return { seed: 20260101, numRuns: count * Number(process.env.POLYSTRATA_RUNS ?? 1), endOnFailure: true };
}

function genericSystem(supports, seed) {
  const random = createRandom(seed);
  const number = () => [2 * random.next() - 1, 2 * random.next() - 1];
  return createSystem({
    equations: supports.map((exponents) => ({ exponents, coefficients: exponents.map(number) })),
  });
}

function support(n, least) {
  const monomial = fc.array(fc.integer({ min: least, max: 2 }), { minLength: n, maxLength: n });
  return fc.uniqueArray(monomial, { minLength: 2, maxLength: n + 3, selector: String });
}

/** A dense polynomial with random Gaussian coefficients, which is irreducible in two or more variables. */
function dense(names, degree, random) {
  const part = () => Math.ceil(40 * random.next()) * (random.next() < 0.5 ? -1 : 1);
  const monomials = ([name, ...rest], left) =>
    name
      ? [...Array(left + 1).keys()].flatMap((e) => monomials(rest, left - e).map((m) => `*${name}^${e}${m}`))
      : [''];
  return `(${monomials(names, degree)
    .map((monomial) => `(${part()} + ${part()}*i)${monomial}`)
    .join(' + ')})`;
}

test('a generic unmixed system has as many roots on the torus as its volume', async () => {
  const cases = fc.integer({ min: 1, max: 3 }).chain((n) => support(n, -2));
  await fc.assert(
    fc.asyncProperty(cases, seeds, async (points, seed) => {
      const volume = Number(normalizedVolume(points));
      fc.pre(volume > 0);
      const result = await solved(
        genericSystem(
          points[0].map(() => points),
          seed,
        ),
        { torus: true, seed },
      );
      expect([result.isolated.length, result.paths.total, result.strata]).toEqual([volume, volume, []]);
    }),
    runs(30),
  );
});

test('a generic mixed system has as many as its mixed volume', async () => {
  const cases = fc
    .integer({ min: 2, max: 3 })
    .chain((n) => fc.array(support(n, -1), { minLength: n, maxLength: n }));
  await fc.assert(
    fc.asyncProperty(cases, seeds, async (supports, seed) => {
      const result = await solved(genericSystem(supports, seed), { torus: true, seed });
      expect([result.isolated.length, result.strata]).toEqual([Number(mixedVolume(supports)), []]);
    }),
    runs(30),
  );
});

/** Systems in x, y and z, each with the components that it has in affine space. */
const FAMILIES = {
  product: (p) => {
    const [surface, curve] = [p(1), p(1)];
    return [
      `${surface}*${curve}*${p(1)}; ${surface}*${curve}*${p(1)}; ${surface}*${p(2)}`,
      ['0:1', '0:1', '1:2', '2:1'],
    ];
  },
  'coordinate subspaces': (p) => [`x*${p(1)}; x*y*${p(1)}; x*y*${p(1)}`, ['0:1', '1:1', '2:1']],
  axis: (p) => [`x*${p(1)} + y*${p(0)}; x*${p(0)} + y*${p(0)}; x*y`, ['1:1']],
  cylinder: (p) => {
    const [conic, line] = [p(2, ['x', 'y']), p(1, ['x', 'y'])];
    return [`${conic}; ${line}; ${line}*${p(1)}`, ['1:1', '1:1']];
  },
  square: (p) => {
    const [plane, quadric] = [p(1), p(2)];
    return [`${plane}^2; ${quadric}*${p(1)}; ${quadric}*${p(1)}`, ['0:1x2', '1:2x2']];
  },
  'squared surface': (p) => {
    const plane = p(1);
    return [`${plane}^2*${p(1)}; ${plane}^2*${p(1)}; ${plane}^3*${p(1)}`, ['0:1', '2:1x2']];
  },
  'inside a smooth surface': (p) => {
    const plane = p(1);
    return [`x^2 + 3*y^2 - 5; ${plane}*${p(1)}; ${plane}*${p(1)}`, ['0:1', '0:1', '1:2']];
  },
};

test.each(Object.keys(FAMILIES))(
  'the probe and the full cascade find the known components: %s',
  async (family) => {
    await fc.assert(
      fc.asyncProperty(seeds, async (seed) => {
        const random = createRandom(seed);
        const [equations, expected] = FAMILIES[family]((degree, names = NAMES) =>
          dense(names, degree, random),
        );
        const system = `variables x, y, z\n${equations}`;
        expect(shape(await solved(system, { seed }))).toEqual(expected);
        expect(shape(await solved(system, { seed, maxDim: 2 }))).toEqual(expected);
      }),
      runs(3),
    );
  },
);

test('the probe and the full cascade agree on sparse systems with common factors', async () => {
  const factor = fc.constantFrom(
    '1',
    '1',
    'x',
    'y',
    'z',
    'x*y',
    '(x - 2)',
    '(x*y - 3)',
    '(y + z)',
    '(x + y*z - 1)',
  );
  const equations = fc.array(fc.tuple(factor, factor), { minLength: 3, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(equations, fc.boolean(), seeds, async (factors, torus, seed) => {
      const system = `variables x, y, z\n${factors.map((pair) => pair.join('*').replace('1*1', 'z^2 - 5')).join('; ')}`;
      const options = { torus, seed, slices: 'linear' };
      expect(shape(await solved(system, options))).toEqual(
        shape(await solved(system, { ...options, maxDim: 2 })),
      );
    }),
    runs(40),
  );
});

const KNOWN = [
  {
    equations: ['X^2 + Y^2 - 5', 'X*Y - 2', 'Z - X - 2*Y'],
    roots: [
      [1, 2, 5],
      [2, 1, 4],
      [-1, -2, -5],
      [-2, -1, -4],
    ],
  },
  {
    equations: ['X + Y + Z - 6', 'X*Y + Y*Z + Z*X - 11', '(Z - 3)*(X - 3)'],
    roots: [
      [1, 2, 3],
      [2, 1, 3],
      [3, 1, 2],
      [3, 2, 1],
    ],
  },
  {
    equations: ['X*(X - 1)', 'Y - X^2', '(Z - 2)^2'],
    roots: [
      [0, 0, 2],
      [1, 1, 2],
    ],
  },
];

test('rescaling and permuting variables and equations keeps the roots', async () => {
  const factors = fc.array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: -12, max: 11 })), {
    minLength: 3,
    maxLength: 3,
  });
  const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...KNOWN),
      factors,
      factors,
      order,
      order,
      seeds,
      async ({ equations, roots }, byVariable, byEquation, variables, rows, seed) => {
        const scaled = rows.map((i) => {
          const equation = equations[i].replace(
            /[XYZ]/g,
            (name) => `(${name.toLowerCase()}/${byVariable['XYZ'.indexOf(name)].join('e')})`,
          );
          return `${byEquation[i].join('e')}*(${equation})`;
        });
        const system = `variables ${variables.map((j) => NAMES[j]).join(', ')}\n${scaled.join('\n')}`;
        const { isolated } = await solved(system, { seed });
        expectPoints(
          isolated,
          roots.map((root) => variables.map((j) => root[j] * Number(byVariable[j].join('e')))),
          1e-9,
        );
        expect(isolated.every(({ real }) => real)).toBe(true);
      },
    ),
    runs(40),
  );
});
