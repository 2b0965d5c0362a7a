import {
  createSystem,
  InvalidSystemError,
  systemFromJSON,
  systemToJSON,
  writeSystem,
} from '@polystrata/polynomial';
import * as fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { CONICS, read, systems } from './support.ts';

describe('arrays', () => {
  test('take every kind of coefficient exactly', () => {
    const coefficients = [
      0.1,
      -(10n ** 17n),
      '1/3 - i',
      new Fraction(2, 7),
      [0, -1e-3],
      { re: '1/2', im: 2n },
    ];
    const exponents = coefficients.map((_, k) => Int32Array.of(4 - k));
    expect(writeSystem(createSystem({ equations: [{ exponents, coefficients }] }))).toBe(
      'variables x1\n0.1*x1^4 - 100000000000000000*x1^3 + (1/3 - i)*x1^2 + 2/7*x1 - 0.001*i + (1/2 + 2*i)*x1^-1\n',
    );
  });

  test('merge like terms and drop zeros', () => {
    const equation = {
      exponents: [[1], [1], [1], [-0], [2]],
      coefficients: Float64Array.of(0.1, 0.2, -0.3, 1, 0),
    };
    expect(systemToJSON(createSystem({ variables: ['x'], equations: [equation] }))).toEqual(read('0x + 1'));
  });

  const one = (exponents, coefficient) => ({
    equations: [{ exponents: [exponents], coefficients: [coefficient] }],
  });
  test.each([
    [null, /^system: expected an object/],
    [{ equations: [] }, /^equations: .*at least one/],
    [{ equations: [{ exponents: [], coefficients: [] }] }, /^variables: they must be given/],
    [{ equations: [{ exponents: [[1]], coefficients: [] }] }, /1 rows of exponents but 0 coefficients/],
    [{ ...one([1], 1), variables: ['x', 'y'] }, /^equations\[0\].exponents\[0\]: .*2 variables, got 1/],
    [{ ...one([1, 1], 1), variables: ['x', 'x'] }, /^variables\[1\]: 'x' is listed twice/],
    [{ ...one([1], 1), variables: ['x;y'] }, /^variables\[0\]: expected a name/],
    [{ ...one([1], 1), variables: ['x₁'] }, /^variables\[0\]: expected a name/],
    [one([], 1), /at least one variable/],
    [one([0.5], 1), /exponents\[0\]\[0\]: expected an integer, got 0.5/],
    [one([1e7], 1), /limit/],
    [one([1], NaN), /coefficients\[0\]: expected a finite number.*got NaN/],
    [one([1], '1/0'), /coefficients\[0\]: division by zero/],
    [one([1], ['i', 0]), /coefficients\[0\]\[0\]: expected a real number/],
    [one([1], 10n ** 2000n), /limit/],
  ])('are checked (%#)', (input, message) => {
    expect(() => createSystem(input)).toThrow(InvalidSystemError);
    expect(() => createSystem(input)).toThrow(message);
  });
});

describe('JSON', () => {
  test('loses nothing', async () => {
    const property = fc.property(systems(), (system) => {
      const json = JSON.parse(JSON.stringify(systemToJSON(system)));
      expect(systemFromJSON(json)).toEqual(system);
    });
    await fc.assert(property, { seed: 9 });
  });

  test('does not depend on how the system was written', () => {
    expect(JSON.stringify(read('variables x, y\n-5 + y*y + (-x)^2\n(y*x - 2)*(-i)*i'))).toBe(
      JSON.stringify(CONICS),
    );
  });

  test.each([[1], ['1/0'], ['1.5'], [''], ['9'.repeat(2001)]])('refuses a malformed number (%#)', (part) => {
    const json = { variables: ['x'], equations: [{ exponents: [[1]], coefficients: [['1', part]] }] };
    expect(() => systemFromJSON(json)).toThrow(/^equations\[0\].coefficients\[0\]\[1\]: /);
  });

  test('with any field replaced is a system or a named fault', async () => {
    const property = fc.property(
      fc.array(fc.nat(), { minLength: 1, maxLength: 5 }),
      fc.jsonValue(),
      (path, value) => {
        const replace = (node, [step, ...rest]) => {
          if (step === undefined || typeof node !== 'object') return value;
          const key = Object.keys(node)[step % Object.keys(node).length];
          return Object.assign(structuredClone(node), { [key]: replace(node[key], rest) });
        };
        let system;
        try {
          system = systemFromJSON(replace(CONICS, path));
        } catch (error) {
          expect(error).toBeInstanceOf(InvalidSystemError);
          return;
        }
        expect(read(writeSystem(system))).toEqual(systemToJSON(system));
      },
    );
    await fc.assert(property, { seed: 10, numRuns: 500 });
  });
});
