export { count } from './count.ts';
export type { Counts } from './count.ts';
export {
  OptionError,
  ResultFormatError,
  SamplingError,
  TooManyPathsError,
  UnsupportedSystemError,
} from './errors.ts';
export type {
  JobSize,
  PathEvent,
  Phase,
  PlanOptions,
  Progress,
  SolveOptions,
  Statistics,
  TrackerOptions,
} from './options.ts';
export type {
  Complex,
  Component,
  IsolatedRoot,
  Method,
  PathAccount,
  Point,
  Problem,
  Result,
  SingularPoint,
  SliceEquations,
  Slices,
  Stratum,
} from './result.ts';
export { member, sample } from './saved/queries.ts';
export type { Membership } from './saved/queries.ts';
export { readResult } from './saved/read-result.ts';
export { trackShare } from './share.ts';
export type { Share } from './share.ts';
export { solve } from './solve.ts';
