import type { SampleSet } from '@polystrata/witness/internal';
import type { PathEvent } from '../options.ts';
import type { Method, PathAccount } from '../result.ts';

/** A point at which paths ended, in the coordinates of the standard form. */
export interface Limit {
  readonly point: Float64Array;
  readonly accuracy: number;
  readonly paths: number;
}

/** A limit that is an isolated root of the sliced system. */
export interface Sample extends Limit {
  readonly multiplicity: number;
}

/** The samples of one positive rank. */
export interface Layer {
  readonly rank: number;
  readonly samples: readonly Sample[];
  readonly set: SampleSet;
  components?: readonly { readonly points: number[]; readonly confirmed: boolean }[];
}

export type Outcome = PathEvent['outcome'];

/** What one run has established. */
export interface Findings {
  /** From the highest rank down. */
  readonly layers: Layer[];
  isolated: readonly Sample[];
  readonly singular: (Limit & { readonly rank: number })[];
  readonly account: PathAccount;
  /** Singular ends that could not be placed, or whose multiplicity could not be found. */
  undecided: number;
  /** Kept only for an observer. */
  readonly events: (Omit<PathEvent, 'point'> & { readonly point: Float64Array })[];
  readonly method: Pick<Method, 'start' | 'cascadeFrom' | 'cover'>;
}

export function emptyFindings(method: Findings['method'], total: number): Findings {
  const account = { total, sample: 0, isolated: 0, singular: 0, diverged: 0, failed: 0 };
  return { layers: [], isolated: [], singular: [], account, undecided: 0, events: [], method };
}

export function unconfirmedComponents({ layers }: Findings): number {
  return layers.flatMap(({ components = [] }) => components).filter(({ confirmed }) => !confirmed).length;
}

/** 0 for a complete answer. */
export function defects(findings: Findings): number {
  return findings.account.failed + findings.undecided + unconfirmedComponents(findings);
}
