export type { Equations } from './equations.ts';
export type { Slice } from './slice.ts';
