/** A program that says what it finds where there is no GPU. */
import { createCpuTracker } from '@polystrata/tracker';
import { createAutoTracker, createGpuTracker, diagnoseGpu } from '@polystrata/tracker-gpu';

const cpu = createCpuTracker({ threads: 1 });
const { name, message } = await createGpuTracker(cpu).catch((error) => error);
const auto = await createAutoTracker(cpu, { paths: 1e6, variables: 10, terms: 100 });
console.log(JSON.stringify({ name, message, auto: auto.report().name, diagnosis: await diagnoseGpu() }));
await auto.close();
