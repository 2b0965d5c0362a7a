import type { Progress, Result } from '@polystrata/stratified';

/** What a link carries, and what an example is. */
export interface Input {
  readonly system: string;
  readonly torus: boolean;
  /** As typed; empty to draw one. */
  readonly seed: string;
}

export interface Job extends Input {
  readonly backend: 'auto' | 'cpu' | 'gpu';
  readonly maxPaths: number;
}

export interface SyntaxProblem {
  readonly line: number;
  readonly column: number;
  readonly length: number;
  readonly reason: string;
}

/** What the parser makes of a text. */
export interface Reading {
  readonly text: string;
  readonly problem: SyntaxProblem | null;
  readonly equations: number;
  readonly variables: readonly string[];
}

export interface Answer {
  readonly result: Result;
  readonly seconds: number;
  /** Why the CPU took over from the GPU, if it did. */
  readonly notes: readonly string[];
}

/** SVG documents; null where a picture does not apply. */
export interface Pictures {
  readonly curves: string | null;
  readonly paths: string | null;
  /** One for each of the first unknowns. */
  readonly roots: readonly string[];
  readonly polygon: string | null;
}

export type Request = { readonly type: 'solve'; readonly job: Job } | { readonly type: 'cancel' };

/** A run ends with `pictures`, which follows `answer`, or with `too-large` or `error`. */
export type Reply =
  | { readonly type: 'progress'; readonly progress: Progress }
  | { readonly type: 'answer'; readonly answer: Answer }
  | { readonly type: 'pictures'; readonly pictures: Pictures }
  | { readonly type: 'too-large'; readonly paths: number; readonly exact: boolean }
  | { readonly type: 'error'; readonly message: string };
