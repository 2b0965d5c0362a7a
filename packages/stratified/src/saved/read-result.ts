import { InputError, parseSystem, type System } from '@polystrata/polynomial';
import { ResultFormatError } from '../errors.ts';
import { type Point, type Result, RESULT_FORMAT, type Stratum } from '../result.ts';

/** Throws unless the value, found at that place, has the expected form. */
type Check = (value: unknown, place: string) => void;

function refuse(place: string, expected: string): never {
  throw new ResultFormatError(`not a valid result: ${place} must be ${expected}`);
}

function satisfying(expected: string, holds: (value: unknown) => boolean): Check {
  return (value, place) => void (holds(value) || refuse(place, expected));
}

function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): Check {
  const range = most === Number.MAX_SAFE_INTEGER ? `from ${least} up` : `from ${least} to ${most}`;
  return satisfying(
    `a whole number ${range}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  );
}

function oneOf(...choices: unknown[]): Check {
  return satisfying(choices.map((choice) => JSON.stringify(choice)).join(' or '), (value) =>
    choices.includes(value),
  );
}

function listOf(item: Check, length?: number): Check {
  return (value, place) => {
    if (!Array.isArray(value)) refuse(place, 'a list');
    if (length !== undefined && value.length !== length) refuse(place, `a list of ${length}`);
    value.forEach((entry, k) => item(entry, `${place}[${k}]`));
  };
}

/** Other fields may be present: later versions add some. */
function record(fields: Record<string, Check>): Check {
  return (value, place) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      refuse(place || 'the whole', 'an object');
    for (const [name, check] of Object.entries(fields)) {
      check((value as Record<string, unknown>)[name], place ? `${place}.${name}` : name);
    }
  };
}

function orNull(check: Check): Check {
  return (value, place) => void (value === null || check(value, place));
}

export function isPoint(value: unknown, variables: number): value is Point {
  const isComplex = (entry: unknown): boolean =>
    Array.isArray(entry) && entry.length === 2 && entry.every(Number.isFinite);
  return Array.isArray(value) && value.length === variables && value.every(isComplex);
}

const text: Check = (value, place) => void (typeof value === 'string' || refuse(place, 'a string'));
const flag: Check = (value, place) => oneOf(true, false)(value, place);
const size: Check = (value, place) =>
  void ((Number.isFinite(value) && (value as number) >= 0) || refuse(place, 'a number from 0 up'));

function complexList(length: number): Check {
  return satisfying(`a list of ${length} pairs [re, im]`, (value) => isPoint(value, length));
}

function exponentsOf(variables: number): Check {
  return listOf(wholeNumber(-(2 ** 31), 2 ** 31 - 1), variables);
}

function checkStratum(value: unknown, place: string, variables: number): void {
  record({
    dimension: wholeNumber(1, variables),
    points: listOf(complexList(variables)),
    paths: wholeNumber(1),
    slice: record({ monomials: listOf(exponentsOf(variables)) }),
  })(value, place);
  const { dimension, points, slice, components } = value as Stratum;
  if (points.length === 0) refuse(`${place}.points`, 'a list of at least one point');
  if (slice.monomials.length <= variables)
    refuse(`${place}.slice.monomials`, `a list of more than ${variables}`);
  record({
    multiplicities: listOf(wholeNumber(1), points.length),
    residuals: listOf(size, points.length),
    accuracies: listOf(size, points.length),
    slice: record({ coefficients: listOf(complexList(slice.monomials.length), dimension) }),
  })(value, place);
  if (components === undefined) return;

  const indices = listOf(wholeNumber(0, points.length - 1));
  const positive = wholeNumber(1);
  listOf(
    record({ degree: positive, multiplicity: positive, points: indices, paths: positive, confirmed: flag }),
  )(components, `${place}.components`);
  const shared = components.flatMap((component) => component.points);
  const sized = components.every((component) => component.degree === component.points.length);
  if (!sized || shared.length !== points.length || new Set(shared).size !== points.length) {
    refuse(`${place}.components`, 'a partition of the points into as many as each degree');
  }
}

function checkResult(value: unknown): asserts value is Result {
  record({ format: oneOf(RESULT_FORMAT), variables: listOf(text) })(value, '');
  const variables = (value as Result).variables.length;
  const count = wholeNumber(0);
  const end = { point: complexList(variables), paths: wholeNumber(1), residual: size, accuracy: size };
  record({
    domain: oneOf('affine', 'torus'),
    slices: oneOf('linear', 'toric'),
    seed: count,
    complete: flag,
    isolated: listOf(record({ ...end, multiplicity: wholeNumber(1), real: flag })),
    strata: listOf((stratum, place) => checkStratum(stratum, place, variables)),
    singular: listOf(record({ ...end, rank: count })),
    paths: record({
      total: count,
      sample: count,
      isolated: count,
      singular: count,
      diverged: count,
      failed: count,
    }),
    method: record({
      start: text,
      cascadeFrom: orNull(count),
      maxDim: orNull(count),
      impliedTorus: flag,
      cover: wholeNumber(1),
      shifts: orNull(listOf(exponentsOf(variables))),
    }),
    problems: listOf(record({ code: text, message: text, advice: text })),
    backend: record({
      name: text,
      adapter: orNull(text),
      steps: record({ gpu: count, cpu: count }),
      retracked: count,
    }),
    system: text,
  })(value, '');
  const { total, sample, isolated, singular, diverged, failed } = (value as Result).paths;
  if (sample + isolated + singular + diverged + failed !== total)
    refuse('paths.total', 'the sum of the outcomes');
}

/** The system that a result carries. */
export function systemOf(result: Result): System {
  try {
    const system = parseSystem(result.system, { format: 'polystrata' });
    if (system.variables.join() !== result.variables.join()) refuse('system', "in the result's variables");
    return system;
  } catch (error) {
    throw error instanceof InputError
      ? new ResultFormatError(`not a valid result: in system, ${error.message}`)
      : error;
  }
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new ResultFormatError(`not a valid result, since it is not JSON: ${(error as Error).message}`);
  }
}

/**
 * Checks a saved result, given as JSON text or as parsed data.
 *
 * @throws {@link ResultFormatError}, which names the field at fault
 */
export function readResult(json: unknown): Result {
  const value = typeof json === 'string' ? parsed(json) : json;
  checkResult(value);
  systemOf(value);
  return value;
}
