import type { BackendReport, Domain } from '@polystrata/tracker';

export const RESULT_FORMAT = 'polystrata-result/1';

/** A complex number as `[re, im]`. */
export type Complex = [re: number, im: number];

/** One complex number for each variable. */
export type Point = Complex[];

/** `linear` slices give ordinary degrees; `toric` ones live on the system's own monomials. */
export type Slices = 'linear' | 'toric';

/** A zero-dimensional component. */
export interface IsolatedRoot {
  point: Point;
  multiplicity: number;
  /** Whether every imaginary part is zero within the accuracy; they are then exactly 0. */
  real: boolean;
  /** The paths that ended here. */
  paths: number;
  /** The backward error: the largest equation's value over the size of its terms. */
  residual: number;
  /** The estimated error of the worst nonzero coordinate, relative to that coordinate. */
  accuracy: number;
}

/** An irreducible component of positive dimension. */
export interface Component {
  /** The number of its sample points: its degree, or with toric slices its toric degree. */
  degree: number;
  multiplicity: number;
  /** Indices into the stratum's `points`. */
  points: number[];
  /** The paths that ended at those points. */
  paths: number;
  /** Whether the trace test passed. If not, this may be only a part of a component. */
  confirmed: boolean;
}

/** As many generic equations as the stratum has dimensions, in the user's variables. */
export interface SliceEquations {
  /** The exponents of each monomial. */
  monomials: number[][];
  /** For each equation, a coefficient for each monomial. */
  coefficients: Complex[][];
}

/** The components of one positive dimension, by the points that generic slices cut from them. */
export interface Stratum {
  dimension: number;
  points: Point[];
  /** For each point, the multiplicity of the component it lies on. */
  multiplicities: number[];
  /** For each point, as in {@link IsolatedRoot.residual}. */
  residuals: number[];
  /** For each point, as in {@link IsolatedRoot.accuracy}. */
  accuracies: number[];
  /** The paths that ended at the points. */
  paths: number;
  slice: SliceEquations;
  /** Absent when the decomposition was skipped or not reached. */
  components?: Component[];
}

/** The end of a path on a component whose dimension is above the rank at which it ended. */
export interface SingularPoint {
  point: Point;
  rank: number;
  paths: number;
  residual: number;
  accuracy: number;
}

/** What became of every path. The five outcomes add up to `total`. */
export interface PathAccount {
  total: number;
  sample: number;
  isolated: number;
  singular: number;
  /** Paths that left the domain, or ended at a root of the randomized system alone. */
  diverged: number;
  /** Paths that could not be tracked or classified, or that an interruption left unfinished. */
  failed: number;
}

/** How the answer was reached. */
export interface Method {
  start: 'polyhedral' | 'total-degree' | 'none';
  /** The rank that the cascade began at, or null if none was needed. */
  cascadeFrom: number | null;
  /** The `maxDim` that was asked for: higher dimensions were not looked for. */
  maxDim: number | null;
  /** Whether the torus was implied by a negative exponent and not asked for. */
  impliedTorus: boolean;
  /** The degree of the lattice cover: how many of the account's paths each tracked path stands for. */
  cover: number;
  /** The monomial that each equation was multiplied by, if shifts were asked for. */
  shifts: number[][] | null;
}

/** One reason why a result may be incomplete. */
export interface Problem {
  code: 'interrupted' | 'failed-paths' | 'unconfirmed-component' | 'undecided-points';
  /** What happened. */
  message: string;
  /** What to try. */
  advice: string;
}

/** The answer, as plain JSON data. */
export interface Result {
  format: typeof RESULT_FORMAT;
  variables: string[];
  domain: Domain;
  slices: Slices;
  seed: number;
  /** True exactly when `problems` is empty. */
  complete: boolean;
  /** Real roots first, each kind in ascending order of coordinates. */
  isolated: IsolatedRoot[];
  /** From the highest dimension down. Components are numbered in this order. */
  strata: Stratum[];
  singular: SingularPoint[];
  paths: PathAccount;
  method: Method;
  problems: Problem[];
  backend: BackendReport;
  /** The equations, exactly, in Polystrata's syntax. */
  system: string;
}
