export { PathStatus } from './contract.ts';
export type {
  BackendReport,
  Care,
  Cells,
  Domain,
  Ends,
  Leg,
  Starts,
  Supports,
  Tracker,
  TrackOptions,
} from './contract.ts';
export { createRandom } from './random.ts';
export type { Random } from './random.ts';
