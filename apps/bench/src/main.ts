import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, constants, cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { HELP, readPlan, type Plan } from './arguments.ts';
import { UsageError } from './errors.ts';
import { stopRunning } from './process.ts';

function describeMachine(): string {
  const processor = cpus()[0]?.model.trim() ?? 'An unknown processor';
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const software = `${process.platform} ${process.arch}, Node.js ${process.versions.node}`;
  return `${processor}, ${availableParallelism()} cores, ${memory}, ${software}.`;
}

async function benchmark(plan: Plan): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'polystrata-bench-'));
  process.on('exit', () => {
    stopRunning();
    rmSync(folder, { recursive: true, force: true });
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  const settings = { ...plan.settings, folder, log: console.error };
  console.log(describeMachine());
  for (const { section, systems } of plan.jobs) {
    const failures: string[] = [];
    const blocks = await section.run(systems, settings, failures);
    const notices = failures.map((failure) => `**Failed**, and left out above: ${failure}`);
    console.log(['', `### ${section.summary}`, ...blocks, ...notices].join('\n\n').slice(1));
    if (failures.length > 0) process.exitCode = 1;
  }
}

try {
  const plan = readPlan(process.argv.slice(2));
  if (plan) await benchmark(plan);
  else process.stdout.write(HELP);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
}
