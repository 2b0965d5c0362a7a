import { collect } from './arithmetic.ts';
import { isWithinDigitLimit } from './coefficient.ts';
import { InvalidSystemError, quote } from './errors.ts';
import { LIMITS, limitOf, sizeProblem } from './limits.ts';
import { isName } from './names.ts';
import type { Coefficient, Polynomial, System } from './system.ts';

/** Turns an unchecked value into a coefficient, or refuses it under the name of its field. */
export type CoefficientReader = (value: unknown, field: string) => Coefficient;

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** Throws an `InvalidSystemError` for a field. */
export function refuse(field: string, reason: string): never {
  throw new InvalidSystemError(`${field}: ${reason}`);
}

/** Refuses a field, saying what was wanted and what came. */
export function mismatch(field: string, wanted: string, value: unknown): never {
  refuse(field, `expected ${wanted}, got ${describe(value)}`);
}

/** The fields of an object. */
export function fieldsOf(value: unknown, field: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    mismatch(field, 'an object', value);
  return value as Record<string, unknown>;
}

/** An array or a typed array. Callers copy it with `Array.from`, which also visits holes. */
function listOf(value: unknown, field: string): ArrayLike<unknown> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value))
    return value as ArrayLike<unknown>;
  mismatch(field, 'an array', value);
}

function readVariables(value: unknown): string[] {
  const list = listOf(value, 'variables');
  if (list.length === 0) refuse('variables', 'a system needs at least one variable');
  if (list.length > LIMITS.variables) refuse('variables', `there are more than ${limitOf('variables')}`);
  const seen = new Set<string>();
  return Array.from(list, (name, j) => {
    const field = `variables[${j}]`;
    if (typeof name !== 'string' || !isName(name)) mismatch(field, 'a name such as x, y_2 or a[1]', name);
    if (seen.has(name)) refuse(field, `${quote(name)} is listed twice`);
    seen.add(name);
    return name;
  });
}

function readExponents(value: unknown, field: string, variableCount: number): number[] {
  const list = listOf(value, field);
  if (list.length !== variableCount) {
    refuse(field, `expected one exponent for each of ${variableCount} variables, got ${list.length}`);
  }
  return Array.from(list, (exponent, j) => {
    if (typeof exponent !== 'number' || !Number.isInteger(exponent))
      mismatch(`${field}[${j}]`, 'an integer', exponent);
    if (Math.abs(exponent) > LIMITS.exponent)
      refuse(`${field}[${j}]`, `${exponent} is past ${limitOf('exponent')}`);
    // Also turns -0 into 0.
    return exponent | 0;
  });
}

interface Table {
  field: string;
  exponents: ArrayLike<unknown>;
  coefficients: ArrayLike<unknown>;
}

function readTables(value: unknown): Table[] {
  const list = listOf(value, 'equations');
  if (list.length === 0) refuse('equations', 'a system needs at least one equation');
  if (list.length > LIMITS.equations) refuse('equations', `there are more than ${limitOf('equations')}`);
  return Array.from(list, (equation, index) => {
    const field = `equations[${index}]`;
    const fields = fieldsOf(equation, field);
    const exponents = listOf(fields.exponents, `${field}.exponents`);
    const coefficients = listOf(fields.coefficients, `${field}.coefficients`);
    if (exponents.length !== coefficients.length) {
      refuse(
        field,
        `there are ${exponents.length} rows of exponents but ${coefficients.length} coefficients`,
      );
    }
    return { field, exponents, coefficients };
  });
}

function readPolynomial(table: Table, variableCount: number, readCoefficient: CoefficientReader): Polynomial {
  const checkDigits = (coefficient: Coefficient, field: string): void => {
    if (!isWithinDigitLimit(coefficient))
      refuse(field, `a numerator or denominator is past ${limitOf('digits')} digits`);
  };
  const terms = Array.from(table.exponents, (row, k) => {
    const field = `${table.field}.coefficients[${k}]`;
    const coefficient = readCoefficient(table.coefficients[k], field);
    checkDigits(coefficient, field);
    return { exponents: readExponents(row, `${table.field}.exponents[${k}]`, variableCount), coefficient };
  });
  return collect(terms, (sum) => checkDigits(sum, table.field));
}

function defaultVariables(tables: readonly Table[]): string[] {
  const first = tables.find(({ exponents }) => exponents.length > 0);
  if (!first) refuse('variables', 'they must be given when no equation has a term');
  const { length } = listOf(first.exponents[0], `${first.field}.exponents[0]`);
  return Array.from({ length: Math.min(length, LIMITS.variables + 1) }, (_, j) => `x${j + 1}`);
}

/** A system from unchecked arrays. Without `variables`, they are `x1`, `x2` and so on. */
export function validateSystem(
  variables: unknown,
  equations: unknown,
  readCoefficient: CoefficientReader,
): System {
  const tables = readTables(equations);
  const names = readVariables(variables === undefined ? defaultVariables(tables) : variables);
  const termCount = tables.reduce((sum, { exponents }) => sum + exponents.length, 0);
  const problem = sizeProblem(termCount, names.length);
  if (problem !== undefined) refuse('equations', problem);
  return {
    variables: names,
    equations: tables.map((table) => readPolynomial(table, names.length, readCoefficient)),
  };
}
