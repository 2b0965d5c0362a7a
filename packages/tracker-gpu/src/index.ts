export { diagnoseGpu } from './adapters.ts';
export type { AdapterReport, GpuDiagnosis } from './adapters.ts';
export { NoAdapterError } from './errors.ts';
export { createAutoTracker, createGpuTracker, isWorthGpu } from './gpu-tracker.ts';
export type { GpuJobSize, GpuTrackerOptions } from './gpu-tracker.ts';
export type { SelfTest } from './self-test.ts';
