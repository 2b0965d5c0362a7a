import type Fraction from 'fraction.js';
import type { Coefficient } from './system.ts';

const SIGNIFICAND_BITS = 53;
/** Every double is a multiple of 2 to this power. */
const LEAST_EXPONENT = -1074;

/** The number of binary digits of a nonnegative integer. */
export function bitLength(value: bigint): number {
  const hex = value.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** The number `numerator / denominator * 2^exponent`, not in lowest terms. The denominator is positive. */
interface Scaled {
  numerator: bigint;
  denominator: bigint;
  exponent: number;
}

/** The nearest double, ties to even, and exactly what it leaves over. */
function round(exact: Scaled): { value: number; rest: Scaled } {
  const { numerator, denominator, exponent } = exact;
  const sign = numerator < 0n ? -1n : 1n;
  const magnitude = sign * numerator;
  // The number is within a factor of two of 2^size.
  const size = bitLength(magnitude) - bitLength(denominator) + exponent;
  if (magnitude === 0n || size < LEAST_EXPONENT - 2) return { value: 0, rest: exact };

  for (let unit = Math.max(size - SIGNIFICAND_BITS, LEAST_EXPONENT); ; unit++) {
    const top = magnitude << BigInt(Math.max(exponent - unit, 0));
    const bottom = denominator << BigInt(Math.max(unit - exponent, 0));
    let units = top / bottom;
    if (units >> BigInt(SIGNIFICAND_BITS) > 0n) continue;
    const twiceLeft = 2n * (top - units * bottom);
    if (twiceLeft > bottom || (twiceLeft === bottom && units % 2n === 1n)) units++;
    return {
      value: Number(sign * units) * twoTo(unit),
      rest: { numerator: sign * (top - units * bottom), denominator: bottom, exponent: unit },
    };
  }
}

/** An exact power of two: the language lets `**` approximate. */
function twoTo(exponent: number): number {
  if (exponent >= 0) return Number(1n << BigInt(Math.min(exponent, 1024)));
  const half = exponent >> 1;
  return 1 / twoTo(-half) / twoTo(half - exponent);
}

function scaled({ s, n, d }: Fraction, exponent: number): Scaled {
  if (!Number.isInteger(exponent)) throw new RangeError(`expected an integer power of two, got ${exponent}`);
  return { numerator: s * n, denominator: d, exponent };
}

function split(part: Fraction, powerOfTwo: number): [high: number, low: number] {
  const { value, rest } = round(scaled(part, powerOfTwo));
  return [value, Number.isFinite(value) ? round(rest).value : 0];
}

/** The doubles nearest to the parts of `coefficient * 2^powerOfTwo`. A part that is too large becomes infinite. */
export function toComplex(coefficient: Coefficient, powerOfTwo: number = 0): [re: number, im: number] {
  return [round(scaled(coefficient.re, powerOfTwo)).value, round(scaled(coefficient.im, powerOfTwo)).value];
}

/**
 * `coefficient * 2^powerOfTwo` in double-double precision. Each high word is the double nearest to the exact
 * part, and each low word the double nearest to what the high word leaves over.
 */
export function toDoubleDouble(
  coefficient: Coefficient,
  powerOfTwo: number = 0,
): [reHigh: number, reLow: number, imHigh: number, imLow: number] {
  return [...split(coefficient.re, powerOfTwo), ...split(coefficient.im, powerOfTwo)];
}

/** The base-2 logarithm of the modulus, also far outside the range of doubles. It is `-Infinity` for 0. */
export function log2Magnitude(coefficient: Coefficient): number {
  const size = ({ n, d }: Fraction): number => (n === 0n ? -Infinity : bitLength(n) - bitLength(d));
  const shift = Math.max(size(coefficient.re), size(coefficient.im));
  return shift === -Infinity ? shift : shift + Math.log2(Math.hypot(...toComplex(coefficient, -shift)));
}
