/** Prints the table of docs/gpu.md that compares f32, two-float and the mix of both, on each adapter. */
import { createCpuTracker } from '@polystrata/tracker';
import { testDevice } from '../src/adapters.ts';
import { Engine } from '../src/device/engine.ts';
import { trackerOn } from '../src/gpu-tracker.ts';
import { platform } from '../src/platform-node.ts';
import { katsura, totalDegree } from './systems.ts';

const { leg, starts } = totalDegree(katsura(7), 1);

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

for await (const adapter of platform.adapters(false)) {
  if (!adapter) continue;
  const tested = await testDevice(await adapter.requestDevice());
  const { device, selfTest, name } = tested;
  const compile = device.createComputePipelineAsync.bind(device);
  const rows = [];
  for (const arithmetic of ['f32', 'mixed', 'two-float']) {
    const constants: Record<string, number> = arithmetic === 'two-float' ? { maxSingleCondition: 0 } : {};
    device.createComputePipelineAsync = ({ layout, compute }) =>
      compile({ layout, compute: { ...compute, constants } });
    const engine = new Engine(
      arithmetic === 'f32' ? { ...tested, selfTest: { ...selfTest, twoFloatBits: 0 } } : tested,
    );
    const tracker = trackerOn(engine, createCpuTracker({ threads: 1 }), name, false);
    // The first run compiles the shaders.
    await tracker.track(leg, starts);
    const { retracked, steps } = tracker.report();
    const twoFloatSteps = `${((100 * engine.steps.twoFloat) / steps.gpu).toFixed(1)}%`;
    const before = cpuSeconds();
    await tracker.track(leg, starts);
    rows.push({ arithmetic, twoFloatSteps, retracked, cpuSeconds: (cpuSeconds() - before).toFixed(2) });
    await tracker.close();
  }
  console.log(name);
  console.table(rows);
  device.destroy();
}
