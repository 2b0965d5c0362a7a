import type { Supports } from '../contract.ts';
import { COMPLEX_BYTES, REAL_BYTES } from './arithmetic.ts';
import { EXTENDED_BYTES } from './double-double.ts';
import { planMonomials } from './monomials.ts';
import type { MonomialProgram } from './monomials.ts';

export const INT_BYTES = 4;
/** A monomial is stored beside i times itself, which saves a shuffle at each use. */
export const MONOMIAL_BYTES = 2 * COMPLEX_BYTES;

export type Region =
  | 'point'
  | 'pointLow'
  | 'pointScale'
  | 'rowSizes'
  | 'rowFloors'
  | 'values'
  | 'solution'
  | 'from'
  | 'to'
  | 'toLow'
  | 'weights'
  | 'logScales'
  | 'coefficients'
  | 'rates'
  | 'monomials'
  | 'matrix'
  | 'pivots'
  | 'extendedCoefficients'
  | 'extendedMonomials'
  | 'extendedTerms'
  | 'extendedMatrix'
  | 'extendedSolution'
  | 'termStarts'
  | 'slotOfTerm'
  | 'productFactors'
  | 'powerStarts'
  | 'powerVariables'
  | 'powerExponents';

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
  const powers = program.powersOfTerm.reduce((count, each) => count + each.length, 0);
  const bytesOf: Record<Region, number> = {
    point: n * COMPLEX_BYTES,
    pointLow: n * COMPLEX_BYTES,
    pointScale: n * REAL_BYTES,
    rowSizes: n * REAL_BYTES,
    rowFloors: n * REAL_BYTES,
    values: n * COMPLEX_BYTES,
    solution: n * COMPLEX_BYTES,
    from: terms * COMPLEX_BYTES,
    to: terms * COMPLEX_BYTES,
    toLow: terms * COMPLEX_BYTES,
    weights: terms * REAL_BYTES,
    logScales: terms * REAL_BYTES,
    coefficients: terms * COMPLEX_BYTES,
    rates: terms * COMPLEX_BYTES,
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
