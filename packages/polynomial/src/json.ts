import Fraction from 'fraction.js';
import { LIMITS, limitOf } from './limits.ts';
import type { Coefficient, System } from './system.ts';
import { fieldsOf, mismatch, refuse, validateSystem } from './validate.ts';
import { writeFraction } from './write/number.ts';

/** A system as plain data, which survives `JSON.stringify` and `postMessage` without loss. */
export interface SystemJSON {
  variables: string[];
  equations: {
    /** A row for each term, with an integer for each variable. */
    exponents: number[][];
    /** Real and imaginary parts, as integers or fractions: `["-1/3", "0"]`. */
    coefficients: [re: string, im: string][];
  }[];
}

const writePart = (part: Fraction): string => (part.s * part.n < 0n ? '-' : '') + writeFraction(part);

/** The JSON form of a system. Equal systems have equal forms, so it can be compared or hashed. */
export function systemToJSON(system: System): SystemJSON {
  return {
    variables: [...system.variables],
    equations: system.equations.map(({ terms }) => ({
      exponents: terms.map(({ exponents }) => [...exponents]),
      coefficients: terms.map(({ coefficient }) => [writePart(coefficient.re), writePart(coefficient.im)]),
    })),
  };
}

function readPart(value: unknown, field: string): Fraction {
  const parts = typeof value === 'string' ? /^(-?)(\d+)(?:\/([1-9]\d*))?$/.exec(value) : null;
  if (!parts) mismatch(field, 'an integer or a fraction in a string, such as "-1/3"', value);
  const [, sign, numerator, denominator = '1'] = parts;
  if (Math.max(numerator.length, denominator.length) > LIMITS.digits) {
    refuse(field, `this number is past ${limitOf('digits')} digits`);
  }
  return new Fraction(BigInt(sign + numerator), BigInt(denominator));
}

function readCoefficient(value: unknown, field: string): Coefficient {
  if (!Array.isArray(value) || value.length !== 2) mismatch(field, 'a pair [re, im]', value);
  return { re: readPart(value[0], `${field}[0]`), im: readPart(value[1], `${field}[1]`) };
}

/**
 * Checks a parsed JSON value and gives back the system that {@link systemToJSON} made it from.
 *
 * @throws {@link InvalidSystemError} naming the field that is faulty or past one of the {@link LIMITS}.
 */
export function systemFromJSON(json: unknown): System {
  const { variables, equations } = fieldsOf(json, 'system');
  if (variables === undefined) mismatch('variables', 'an array', variables);
  return validateSystem(variables, equations, readCoefficient);
}
