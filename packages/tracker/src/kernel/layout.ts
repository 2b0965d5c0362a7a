import type { Supports } from '../contract.ts';
import { COMPLEX_BYTES, REAL_BYTES } from './arithmetic.ts';
import { EXTENDED_BYTES } from './double-double.ts';
import { planMonomials } from './monomials.ts';
import type { MonomialProgram } from './monomials.ts';

export const INT_BYTES = 4;
/** A monomial is stored beside i times itself, which saves a shuffle at each use. */
export const MONOMIAL_BYTES = 2 * COMPLEX_BYTES;

/** The arrays of a kernel's memory, by what they hold one element for. */
const POINTS = [
  'point',
  'pointLow',
  'factoredAt',
  'values',
  'solution',
  'accepted',
  'tangent',
  'nextTangent',
  'guess',
  'first',
  'second',
  'third',
  'change',
  'slope',
] as const;
const SIZES = ['pointScale', 'scales', 'ones', 'rowSizes', 'acceptedRowSizes', 'rowFloors'] as const;
const COEFFICIENTS = ['from', 'to', 'toLow', 'coefficients', 'rates'] as const;

export type Region =
  | (typeof POINTS | typeof SIZES | typeof COEFFICIENTS)[number]
  | 'answer'
  | 'weights'
  | 'logScales'
  | 'monomials'
  | 'matrix'
  | 'pivots'
  | `extended${'Coefficients' | 'Monomials' | 'Terms' | 'Matrix' | 'Solution'}`
  | 'termStarts'
  | 'slotOfTerm'
  | 'productFactors'
  | `power${'Starts' | 'Variables' | 'Exponents'}`;

function each<Name extends Region>(names: readonly Name[], bytes: number): Record<Name, number> {
  return Object.fromEntries(names.map((name) => [name, bytes])) as Record<Name, number>;
}

/** A system's shape, and where its kernels keep their data. */
export interface Layout {
  readonly supports: Supports;
  readonly n: number;
  readonly terms: number;
  readonly program: MonomialProgram;
  readonly at: Readonly<Record<Region, number>>;
  readonly bytesOf: Readonly<Record<Region, number>>;
  readonly bytes: number;
}

export function planLayout(supports: Supports): Layout {
  const n = supports.variables;
  const terms = supports.termStarts[n];
  const program = planMonomials(supports);
  const slots = program.firstProduct + program.products.length;
  const powers = program.powersOfTerm.reduce((count, ofTerm) => count + ofTerm.length, 0);
  const bytesOf: Record<Region, number> = {
    ...each(POINTS, n * COMPLEX_BYTES),
    ...each(SIZES, n * REAL_BYTES),
    ...each(COEFFICIENTS, terms * COMPLEX_BYTES),
    ...each(['weights', 'logScales'], terms * REAL_BYTES),
    answer: 2 * REAL_BYTES,
    monomials: slots * MONOMIAL_BYTES,
    matrix: n * n * COMPLEX_BYTES,
    pivots: n * INT_BYTES,
    extendedCoefficients: terms * EXTENDED_BYTES,
    extendedMonomials: slots * EXTENDED_BYTES,
    extendedTerms: terms * EXTENDED_BYTES,
    extendedMatrix: n * n * EXTENDED_BYTES,
    extendedSolution: n * EXTENDED_BYTES,
    termStarts: (n + 1) * INT_BYTES,
    slotOfTerm: terms * INT_BYTES,
    productFactors: 2 * program.products.length * INT_BYTES,
    powerStarts: (terms + 1) * INT_BYTES,
    powerVariables: powers * INT_BYTES,
    powerExponents: powers * REAL_BYTES,
  };
  const at = { ...bytesOf };
  let bytes = 0;
  for (const region of Object.keys(bytesOf) as Region[]) {
    at[region] = bytes;
    // One spare element lets a loop over pairs of terms run past an odd count.
    bytes += (Math.ceil(bytesOf[region] / COMPLEX_BYTES) + 1) * COMPLEX_BYTES;
  }
  return { supports, n, terms, program, at, bytesOf, bytes };
}
