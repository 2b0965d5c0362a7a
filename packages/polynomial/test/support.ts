import { ParseError, parseSystem, systemToJSON, writeSystem, createSystem } from '@polystrata/polynomial';
import * as fc from 'fast-check';

/** The expanded equations of an input, one string each. */
export const expand = (input, options?) =>
  writeSystem(parseSystem(input, options)).replaceAll('\n  ', ' ').trimEnd().split('\n').slice(1);

export const read = (input, options?) => systemToJSON(parseSystem(input, options));

/** The error that reading an input ends in. */
export function refusal(input, options?) {
  try {
    parseSystem(input, options);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
  throw new Error(`read without an error: ${String(input).slice(0, 200)}`);
}

export const CONICS = {
  variables: ['x', 'y'],
  equations: [
    {
      exponents: [
        [2, 0],
        [0, 2],
        [0, 0],
      ],
      coefficients: [
        ['1', '0'],
        ['1', '0'],
        ['-5', '0'],
      ],
    },
    {
      exponents: [
        [1, 1],
        [0, 0],
      ],
      coefficients: [
        ['1', '0'],
        ['-2', '0'],
      ],
    },
  ],
};

/** `CONICS` in each format. */
export const SAMPLES = {
  polystrata: '# Bézout\nvariables x, y\nx^2 + y^2 = 5.0\nx*(y - 1/2) + .5*x - 2\n',
  phc: '2\n x**2 + y**2\n - 5.0E+00;\n (1 + 0*i)*x*y - 2;\n\nTITLE : Bézout; four roots\n',
  bertini: [
    'CONFIG',
    'FinalTol: 1e-12; % Bézout',
    'END;',
    'INPUT',
    'variable_group x, y;',
    'function f, g;',
    'constant r;',
    'r = 5;',
    's = pow(x, 2) + y^2;',
    'g = x*y - 2;',
    'f = s - r;',
    'END;',
    '',
  ].join('\n'),
  hom4ps: '{\n x^2 + y^2 - 5;\n x*y - 4/2;\n}\n',
  msolve: 'x, y\n0\nx^2+y^2\n-5,\n2/2*x*y-2\n',
};

const AWKWARD_NAMES = [
  ...'x y z x1 x10 i I e E e1 E2 ia Ib d vi vi_1 v1 v2 f1 f2 _u θ α1 a[1] a[2,3] pi Pi sin sqrt pow'.split(
    ' ',
  ),
  ...'variables function constant variable_group parameter END INPUT CONFIG __proto__ constructor'.split(' '),
  'n'.repeat(90),
];

const integer = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(10n ** 40n), 10n ** 40n));
const rational = fc.oneof(
  integer.map(String),
  fc.tuple(integer, integer).map(([n, d]) => `${n}/${d || 7n}`),
  fc.tuple(integer, fc.integer({ min: -60, max: 40 })).map(([n, tens]) => `${n}e${tens}`),
);

/** Systems with awkward names, unused variables, zero equations and long numbers. */
export function systems({ complex = true, laurent = true, names = AWKWARD_NAMES, variables = 0 } = {}) {
  return fc
    .shuffledSubarray(names, { minLength: variables || 1, maxLength: variables || 4 })
    .chain((chosen) => {
      const exponent = fc.oneof(fc.constant(0), fc.integer({ min: laurent ? -3 : 0, max: 3 }));
      const term = fc.tuple(
        fc.array(exponent, { minLength: chosen.length, maxLength: chosen.length }),
        fc.tuple(rational, complex ? fc.oneof(fc.constant('0'), rational) : fc.constant('0')),
      );
      return fc.array(fc.array(term, { maxLength: 5 }), { minLength: 1, maxLength: 3 }).map((equations) =>
        createSystem({
          variables: chosen,
          equations: equations.map((terms) => ({
            exponents: terms.map(([exponents]) => exponents),
            coefficients: terms.map(([, coefficient]) => coefficient),
          })),
        }),
      );
    });
}
