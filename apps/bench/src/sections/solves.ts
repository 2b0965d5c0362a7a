import { RunError } from '../errors.ts';
import { figure, megabytes, table, time, whole } from '../markdown.ts';
import { measure, type Measurement, summarize, type Timed } from '../measure.ts';
import { measureSolve, onThreads, writeInput } from '../polystrata.ts';
import { run } from '../process.ts';
import type { Settings } from '../settings.ts';
import type { System } from '../system.ts';
import { eachSystem, profileTables, type Section } from './section.ts';

const profile: Section['run'] = async (systems, settings, failures) => [
  `On ${settings.threads} threads.`,
  ...profileTables(
    await eachSystem(systems, failures, async (system) => ({
      system,
      ours: await measureSolve(system, onThreads(settings.threads), settings),
    })),
  ),
];

export const large: Section = {
  summary: 'Large systems',
  systems: ['cyclic-10', 'katsura-15', 'kuramoto-10'],
  quickSystems: ['noon-4', 'eco-6', 'reimer-3', 'kuramoto-5'],
  run: profile,
};

export const components: Section = {
  summary: 'Curves, found and decomposed',
  systems: ['cyclic-8'],
  quickSystems: ['cyclic-4'],
  run: profile,
};

/** A shared machine's speed drifts by a tenth within a minute, so the runs that are compared take turns. */
async function timeInTurns(
  system: System,
  counts: readonly number[],
  settings: Settings,
): Promise<Measurement[]> {
  const { cli, folder, limit, repeats, seed, log } = settings;
  const solve = [process.execPath, cli, 'solve', writeInput(system, settings)];
  const runs = counts.map((): Timed[] => []);
  for (let round = 0; round < repeats; round++) {
    for (const [k, count] of counts.entries()) {
      const argv = [...solve, ...onThreads(count), '--seed', String(seed + round)];
      const timed = await run({ argv, folder, limit });
      if (timed.stopped) throw new RunError(`${system.name}: no answer within ${limit} s`);
      log(`${system.name} --threads ${count}: ${timed.seconds.toFixed(2)} s`);
      runs[k].push(timed);
    }
  }
  return runs.map(summarize);
}

export const threads: Section = {
  summary: 'Several threads against one',
  systems: ['cyclic-10'],
  quickSystems: ['cyclic-6'],
  async run(systems, settings, failures) {
    const rows = await eachSystem(systems, failures, async (system) => {
      // The timed runs print the summary, so the answer is checked in a run of its own.
      await measureSolve(system, onThreads(settings.threads), settings);
      const [one, several] = await timeInTurns(system, [1, settings.threads], settings);
      return [system.name, time(one), time(several), figure(one.seconds / several.seconds)];
    });
    return [table(['Seconds (runs)', '1 thread', `${settings.threads} threads`, 'Speed-up'], rows)];
  },
};

/** Such short runs vary much and cost little, so there are this many times more of them. */
const START_UP_REPEATS = 4;

export const startup: Section = {
  summary: 'Start-up: two unknowns, no flags',
  systems: ['noon-2'],
  quickSystems: ['noon-2'],
  async run(systems, settings, failures) {
    const { cli, folder, limit } = settings;
    const often = { ...settings, repeats: START_UP_REPEATS * settings.repeats };
    const timeNode = async (label: string, ...argv: string[]): Promise<string[]> => {
      const runs = await measure(label, often, () =>
        run({ argv: [process.execPath, ...argv], folder, limit }),
      );
      if (runs.isLowerBound) throw new RunError(`${label}: no answer within ${limit} s`);
      return [label, time(runs), megabytes(runs.peakBytes)];
    };
    const rows = await eachSystem(systems, failures, async (system) => {
      // The timed runs print the summary, so the answer is checked in a run of its own.
      await measureSolve(system, [], { ...settings, repeats: 1 });
      return [
        await timeNode(system.name, cli, 'solve', writeInput(system, settings)),
        await timeNode('Node.js with an empty program', '-e', ''),
      ];
    });
    return [table(['Process', 'Seconds (runs)', 'Peak MB'], rows.flat())];
  },
};

export const memory: Section = {
  summary: 'Memory at ten times the paths',
  systems: ['chain-5', 'chain-50', 'chain-500'],
  quickSystems: ['chain-1', 'chain-2'],
  async run(systems, settings, failures) {
    const sizes = await eachSystem(systems, failures, async (system) => {
      const ours = await measureSolve(system, onThreads(settings.threads), settings);
      const { statistics, objectBytes, jsonBytes } = ours.typical;
      return { name: system.name, values: [statistics.paths, ours.peakBytes ?? NaN, objectBytes, jsonBytes] };
    });
    const growth = sizes.slice(1).map(({ name, values }, k) => ({
      name: `Growth to ${name}`,
      values: values.map((value, j) => value - sizes[k].values[j]),
    }));
    const rows = [...sizes, ...growth].map(({ name, values: [paths, ...bytes] }) => [
      name,
      whole(paths),
      ...bytes.map(megabytes),
    ]);
    return [table(['System', 'Paths', 'Peak MB', 'Result as objects, MB', 'Result as JSON, MB'], rows)];
  },
};

export const gpu: Section = {
  summary: 'The GPU against all cores',
  systems: ['katsura-12', 'katsura-15', 'cyclic-10'],
  quickSystems: ['katsura-4'],
  async run(systems, settings, failures) {
    const adapters = new Set<string>();
    const rows = await eachSystem(systems, failures, async (system) => {
      const onDevice = await measureSolve(system, ['--backend', 'gpu'], settings);
      const onCores = await measureSolve(system, ['--backend', 'cpu'], settings);
      const { adapter, steps, retracked } = onDevice.typical.backend;
      adapters.add(adapter ?? 'none');
      const share = `${whole((100 * steps.gpu) / (steps.gpu + steps.cpu))}%`;
      const ratio = figure(onCores.seconds / onDevice.seconds);
      return [system.name, time(onCores), time(onDevice), ratio, share, whole(retracked)];
    });
    return [
      table(
        ['Seconds (runs)', 'CPU', 'GPU', 'CPU / GPU', 'Steps on the GPU', 'Paths redone on the CPU'],
        rows,
      ),
      ...[...adapters].map((adapter) => `Adapter: ${adapter}.`),
    ];
  },
};
