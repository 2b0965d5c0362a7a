import { parseCoefficient, parseSystem, toComplex, toDoubleDouble } from '@polystrata/polynomial';
import {
  add,
  addCoefficients,
  degree,
  derivative,
  gaussian,
  hasNegativeExponent,
  log2Magnitude,
  multiply,
  multiplyCoefficients,
  negateCoefficient,
  power,
  substitute,
  subtract,
  variable,
  writePolynomial,
  ZERO,
} from '@polystrata/polynomial/internal';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { systems } from './support.ts';

const NAMES = ['x', 'y'];
const polynomial = (text) => parseSystem(`variables x, y\n${text}`).equations[0];
const show = (p) => writePolynomial(p, NAMES);
const polynomials = (laurent) =>
  systems({ names: NAMES, variables: 2, laurent }).map((system) => system.equations[0]);
const laurent = polynomials(true);
const check = (property) => fc.assert(property, { seed: 6, numRuns: 50 });

describe('polynomials', () => {
  test('products agree with the reader, and distribute over sums', async () => {
    await check(
      fc.property(laurent, laurent, laurent, (p, q, r) => {
        const product = show(multiply(p, subtract(q, r)));
        expect(product).toBe(show(subtract(multiply(p, q), multiply(r, p))));
        expect(product).toBe(show(polynomial(`(${show(p)})*(${show(q)} - (${show(r)}))`)));
      }),
    );
  });

  test("derivatives follow Leibniz's rule", async () => {
    await check(
      fc.property(laurent, laurent, (p, q) => {
        const sum = add(multiply(derivative(p, 1), q), multiply(p, derivative(q, 1)));
        expect(show(derivative(multiply(p, q), 1))).toBe(show(sum));
      }),
    );
    expect(show(derivative(polynomial('x^3*y + 2/x + y'), 0))).toBe('3*x^2*y - 2*x^-2');
  });

  test('substitution agrees with substitution in the text', async () => {
    const values = { x: '(x + 2y - i)', y: '(y/3 - 1)' };
    await check(
      fc.property(polynomials(false), (p) => {
        const expected = polynomial(show(p).replace(/[xy]/g, (name) => values[name]));
        expect(show(substitute(p, Object.values(values).map(polynomial), 2))).toBe(show(expected));
      }),
    );
  });

  test('only a monomial has negative powers', () => {
    const t = variable(0, 1);
    expect(writePolynomial(substitute(polynomial('x/y + y'), [t, power(t, -2, 1)], 1), ['t'])).toBe(
      't^3 + t^-2',
    );
    expect(() => power(polynomial('x + 1'), -1, 2)).toThrow(RangeError);
  });

  test('degree and domain', () => {
    expect(['x^2*y + y', '1/x', '0'].map((text) => degree(polynomial(text)))).toEqual([3, -1, -Infinity]);
    expect(['x + 1/y', 'x*y/y'].map((text) => hasNegativeExponent(parseSystem(text)))).toEqual([true, false]);
  });
});

describe('rounding', () => {
  const decimal = fc
    .tuple(fc.bigInt(1n, 10n ** 19n), fc.integer({ min: -345, max: 310 }))
    .map(([digits, tens]) => `${digits}e${tens}`);

  test('agrees with the rounding of decimals, from subnormal to infinite', async () => {
    const property = fc.property(decimal, (text) => {
      expect(toComplex(parseCoefficient(`${text}*(1 + i)`))).toEqual([Number(text), Number(text)]);
    });
    await fc.assert(property, { seed: 7, numRuns: 1000 });
  });

  test.each([
    ['2^53 + 1', 2 ** 53, 1],
    ['2^53 + 3', 2 ** 53 + 4, -1],
    ['-(2^53 + 1 + 2^-200)', -(2 ** 53) - 2, 1],
    ['1/3', 1 / 3, 2 ** -54 / 3],
    ['0.1', 0.1, -(2 ** -54) / 10],
    ['2^-1075', 0, 0],
    ['2^-1075 + 2^-1200', Number.MIN_VALUE, 0],
    ['2^1024 - 2^970 - 1', Number.MAX_VALUE, 2 ** 970],
    ['2^1024 - 2^970', Infinity, 0],
  ])('%s', (text, high, low) => expect(toDoubleDouble(parseCoefficient(text))).toEqual([high, low, 0, 0]));

  test('the low word is the rounding of what the high word leaves, after an exact scaling', async () => {
    const positive = fc.bigInt(1n, 10n ** 60n);
    const property = fc.property(positive, positive, fc.integer({ min: -700, max: 700 }), (n, d, shift) => {
      const value = parseCoefficient(`${n}/${d} - ${d}/${n}*i`);
      const scaled = multiplyCoefficients(value, parseCoefficient(`2^${shift}`));
      const [reHigh, reLow, imHigh, imLow] = toDoubleDouble(value, shift);
      expect([reHigh, imHigh]).toEqual(toComplex(scaled));
      const rest = addCoefficients(scaled, negateCoefficient(gaussian(reHigh, imHigh)));
      expect([reLow, imLow]).toEqual(toComplex(rest));
    });
    await fc.assert(property, { seed: 8, numRuns: 200 });
  });

  test('scaling and logarithms reach numbers outside the range of doubles', () => {
    const huge = parseCoefficient('(3 + 4i)*2^5000');
    expect(toComplex(huge, -5000)).toEqual([3, 4]);
    expect(log2Magnitude(huge)).toBeCloseTo(5000 + Math.log2(5), 10);
    expect(log2Magnitude(ZERO)).toBe(-Infinity);
  });
});
