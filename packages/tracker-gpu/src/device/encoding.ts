import type { Supports } from '@polystrata/tracker';
import { GENTLE_DEGREE, START_DAMPING } from '../tolerances.ts';
import { COARSE_GRID, COORDINATE_WORDS, exponentVectors, PathField, TERM_WORDS } from '../wgsl/layout.ts';

/** A leg as the device runs it: from the start of time down to 0. */
export interface DeviceLeg {
  readonly terms: Float32Array<ArrayBuffer>;
  /** For a leg without cells, the time at which it starts: 1 - s halves with each unit. */
  readonly octaves: number;
  /** Whether the coefficients move, apart from their weights. */
  readonly moves: boolean;
}

/** One path to run. */
export interface DeviceStart {
  readonly leg: DeviceLeg;
  /** No coordinate may be zero. */
  readonly point: Float64Array;
  readonly weights?: Float64Array;
}

/** The scale of a term that is absent from both ends of a leg. */
const ABSENT_OCTAVES = -20_000;
/** A polyhedral leg may finish in one step once no term is damped by more octaves than this. */
const LAST_DAMPING = 4;
const QUARTER_TURN = Math.PI / 2;

function writeTwoFloat(words: Float32Array, at: number, first: number, second: number): void {
  words[at] = first;
  words[at + 1] = second;
  words[at + 2] = first - words[at];
  words[at + 3] = second - words[at + 1];
}

/** Each term gets a power of two of its own, so coefficients need not fit the range of f32. */
export function encodeLeg(from: Float64Array, to: Float64Array, octaves: number): DeviceLeg {
  const terms = new Float32Array((from.length / 2) * TERM_WORDS);
  for (let k = 0, at = 0; k < from.length; k += 2, at += TERM_WORDS) {
    const size = Math.max(Math.abs(from[k]), Math.abs(from[k + 1]), Math.abs(to[k]), Math.abs(to[k + 1]));
    const exponent = Math.floor(Math.log2(size));
    const unit = size === 0 ? 1 : 2 ** exponent;
    writeTwoFloat(terms, at, from[k] / unit, from[k + 1] / unit);
    writeTwoFloat(terms, at + 4, to[k] / unit, to[k + 1] / unit);
    terms[at + 8] = size === 0 ? ABSENT_OCTAVES : exponent;
  }
  return { terms, octaves, moves: from.some((start, k) => start !== to[k]) };
}

export function encodeExponents({ variables, exponents }: Supports): Float32Array<ArrayBuffer> {
  const stride = 4 * exponentVectors(variables);
  const terms = exponents.length / variables;
  const words = new Float32Array(terms * stride);
  for (let k = 0; k < terms; k++)
    words.set(exponents.subarray(k * variables, (k + 1) * variables), k * stride);
  return words;
}

/** The factor, at most 1, on the moves and updates that the device allows on these supports. */
export function gentleness({ exponents }: Supports): number {
  return (
    GENTLE_DEGREE / exponents.reduce((most, exponent) => Math.max(most, Math.abs(exponent)), GENTLE_DEGREE)
  );
}

function encodeClock({ leg, weights }: DeviceStart, record: Float32Array): void {
  if (weights === undefined) {
    record[PathField.time] = record[PathField.lastStretch] = leg.octaves;
    record[PathField.direction] = 1;
    record[PathField.ceiling] = 2 ** leg.octaves;
    return;
  }
  // s is 2^-time, and the motion of the coefficients acts as a term of weight 1.
  let lightest = leg.moves ? 1 : Infinity;
  let heaviest = leg.moves ? 1 : 0;
  for (const weight of weights) {
    if (weight > 0) lightest = Math.min(lightest, weight);
    heaviest = Math.max(heaviest, weight);
  }
  record[PathField.time] = START_DAMPING / lightest;
  record[PathField.lastStretch] = heaviest === 0 ? 1 : LAST_DAMPING / heaviest;
  record[PathField.direction] = -1;
}

/** Fills the floating-point fields of a `Path` record, and clears the rest. */
export function encodeStart(start: DeviceStart, record: Float32Array): void {
  record.fill(0);
  encodeClock(start, record);
  const { point } = start;
  for (let k = 0, at = PathField.point; k < point.length; k += 2, at += COORDINATE_WORDS) {
    const octaves = Math.log2(Math.hypot(point[k], point[k + 1]));
    const quarters = Math.atan2(point[k + 1], point[k]) / QUARTER_TURN;
    record[at + 4] = Math.round(octaves * COARSE_GRID) / COARSE_GRID;
    record[at + 5] = Math.round(quarters * COARSE_GRID) / COARSE_GRID;
    writeTwoFloat(record, at, octaves - record[at + 4], quarters - record[at + 5]);
  }
}

export function decodePoint(record: Float32Array, variables: number): Float64Array {
  const point = new Float64Array(2 * variables);
  for (let k = 0, at = PathField.point; k < point.length; k += 2, at += COORDINATE_WORDS) {
    const size = 2 ** (record[at + 4] + record[at] + record[at + 2]);
    const angle = (record[at + 5] + record[at + 1] + record[at + 3]) * QUARTER_TURN;
    point[k] = size * Math.cos(angle);
    point[k + 1] = size * Math.sin(angle);
  }
  return point;
}
