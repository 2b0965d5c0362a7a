import type { Ends } from '@polystrata/tracker';
import { joinVectors, type SampleSet } from '@polystrata/witness/internal';
import type { PathEvent } from '../options.ts';
import type { Method, PathAccount } from '../result.ts';
import { pointsAt, valuesAt } from '../track/ends.ts';

/** Points at which paths of one rank ended, in the coordinates of the standard form. */
export interface Limits {
  readonly rank: number;
  readonly points: Float64Array;
  readonly accuracy: Float64Array;
  readonly residuals: Float64Array;
  readonly paths: Int32Array;
  /** As roots of the sliced system; 0 for a point that is not isolated in it. */
  readonly multiplicity: Int32Array;
}

/** A limit that is not a plain regular end, by the path that came closest to it. */
export interface Counted {
  readonly best: number;
  readonly paths: number;
  readonly multiplicity: number;
}

/** Takes the limits out of the ends, which are larger. */
export function limitsOf(
  { ends, residuals }: { ends: Ends; residuals: Float64Array },
  variables: number,
  rank: number,
  regular: readonly number[],
  others: readonly Counted[],
): Limits {
  const chosen = others.length > 0 ? regular.concat(others.map(({ best }) => best)) : regular;
  const column = (name: 'paths' | 'multiplicity'): Int32Array =>
    new Int32Array(chosen.length).map((_, k) => (k < regular.length ? 1 : others[k - regular.length][name]));
  return {
    rank,
    points: pointsAt(ends.points, variables, chosen),
    accuracy: valuesAt(chosen, (path) => ends.accuracy[path]),
    residuals: valuesAt(chosen, (path) => residuals[path]),
    paths: column('paths'),
    multiplicity: column('multiplicity'),
  };
}

export function someLimits(limits: Limits, variables: number, chosen: readonly number[]): Limits {
  return {
    rank: limits.rank,
    points: pointsAt(limits.points, variables, chosen),
    accuracy: valuesAt(chosen, (k) => limits.accuracy[k]),
    residuals: valuesAt(chosen, (k) => limits.residuals[k]),
    paths: Int32Array.from(chosen, (k) => limits.paths[k]),
    multiplicity: Int32Array.from(chosen, (k) => limits.multiplicity[k]),
  };
}

export function joinLimits(first: Limits, second: Limits): Limits {
  return {
    rank: first.rank,
    points: joinVectors([first.points, second.points]),
    accuracy: joinVectors([first.accuracy, second.accuracy]),
    residuals: joinVectors([first.residuals, second.residuals]),
    paths: Int32Array.from([...first.paths, ...second.paths]),
    multiplicity: Int32Array.from([...first.multiplicity, ...second.multiplicity]),
  };
}

/** The sample set of one positive rank. */
export interface Layer extends Limits {
  readonly set: SampleSet;
  components?: readonly { readonly points: number[]; readonly confirmed: boolean }[];
}

export type Outcome = PathEvent['outcome'];

/** What one run has established. */
export interface Findings {
  /** From the highest rank down. */
  readonly layers: Layer[];
  /** Null if no path came down to rank 0. */
  isolated: Limits | null;
  readonly singular: Limits[];
  readonly account: PathAccount;
  /** Singular ends that could not be placed, or whose multiplicity could not be found. */
  undecided: number;
  /** Kept only for an observer. */
  readonly events: (Omit<PathEvent, 'point'> & { readonly point: Float64Array })[];
  readonly method: Pick<Method, 'start' | 'cascadeFrom' | 'cover'>;
}

export function emptyFindings(method: Findings['method'], total: number): Findings {
  const account = { total, sample: 0, isolated: 0, singular: 0, diverged: 0, failed: 0 };
  return { layers: [], isolated: null, singular: [], account, undecided: 0, events: [], method };
}

export function unconfirmedComponents({ layers }: Findings): number {
  return layers.flatMap(({ components = [] }) => components).filter(({ confirmed }) => !confirmed).length;
}

/** 0 for a complete answer. */
export function defects(findings: Findings): number {
  return findings.account.failed + findings.undecided + unconfirmedComponents(findings);
}
