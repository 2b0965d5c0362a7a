export { combine, legBetween, randomize, selectEquations, stack } from './equations.ts';
export type { Equations } from './equations.ts';
export { backwardError } from './evaluate.ts';
export { groupPoints } from './grouping.ts';
export { nullity } from './nullity.ts';
export { sliceEquations } from './slice.ts';
export type { Slice } from './slice.ts';
