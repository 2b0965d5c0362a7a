export { binomialRoots } from './binomial.ts';
export { BinomialError, RootRangeError, SingularSystemError } from './errors.ts';
export type { Roots } from './roots.ts';
export { createCellSolver, simplexRoots, type SupportGroup } from './simplex.ts';
