import { createCpuTracker } from '@polystrata/tracker';
import { createGpuTracker } from '@polystrata/tracker-gpu';
import { createScenarios } from './scenarios.ts';

/** Null if this browser has no adapter. */
export async function start() {
  const adapter = await navigator.gpu?.requestAdapter();
  if (!adapter) return null;
  // A page must also find the adapter by itself.
  await (await createGpuTracker(createCpuTracker({ threads: 1 }))).close();
  return createScenarios(await adapter.requestDevice());
}
