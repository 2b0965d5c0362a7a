export * from './index.ts';
export { joinVectors, randomPhase, range, vectorAt } from './complex.ts';
export {
  collect,
  combine,
  degreeOf,
  fromTerms,
  legBetween,
  randomize,
  scaleTerms,
  selectEquations,
  stack,
  termsOf,
} from './equations.ts';
export type { Term } from './equations.ts';
export { backwardError } from './evaluate.ts';
export { distance, groupPoints, partition } from './grouping.ts';
export { localMultiplicity } from './multiplicity.ts';
export { nullity } from './nullity.ts';
export { sliceEquations } from './slice.ts';
