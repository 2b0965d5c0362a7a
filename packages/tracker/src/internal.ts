/** For Polystrata's own packages. Nothing here is promised to stay. */
export { allocateEnds, copyEnds } from './ends.ts';
export { coefficientsAt, evaluateReference } from './reference.ts';
export type { Evaluation } from './reference.ts';
export { validateLeg } from './validate.ts';
export { DEFAULT_RESOLUTION, GATE } from './path/tolerances.ts';
