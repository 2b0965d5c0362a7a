import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RunError } from '../errors.ts';
import { ABSENT, figure, megabytes, table, time, whole } from '../markdown.ts';
import { measure, type Measurement } from '../measure.ts';
import { run, versionOf } from '../process.ts';
import type { Settings } from '../settings.ts';
import { writeEquations, type System } from '../system.ts';
import { eachSystem, type Section } from './section.ts';

const MIXED_VOLUMES: Record<string, number> = {
  'cyclic-5': 70,
  'cyclic-6': 156,
  'cyclic-7': 924,
  'cyclic-8': 2560,
  'cyclic-9': 11_016,
  'cyclic-10': 35_940,
  'cyclic-11': 184_756,
  'cyclic-12': 500_352,
};

/** Bundled as the command is, so that its time does not include stripping types. */
async function buildProgram(folder: string): Promise<string> {
  const outfile = join(folder, 'print-mixed-volume.mjs');
  const { build } = await import('esbuild');
  await build({
    entryPoints: [fileURLToPath(new URL('../print-mixed-volume.ts', import.meta.url))],
    conditions: ['polystrata-source'],
    bundle: true,
    platform: 'node',
    format: 'esm',
    outfile,
  });
  return outfile;
}

/** With both `x1` and `x10` among the names, gfan prints 0. So each unknown gets one letter. */
function gfanInput(system: System): string {
  const letters = system.variables.map((_, j) => String.fromCharCode('a'.charCodeAt(0) + j));
  return `Q[${letters.join(',')}]\n{${writeEquations(system, letters).join(',\n')}}\n`;
}

function measureVolume(
  label: string,
  system: System,
  settings: Settings,
  command: (index: number) => { argv: string[]; input: string },
): Promise<Measurement> {
  return measure(`${system.name}, ${label}`, settings, async (index) => {
    const timed = await run({ ...command(index), folder: settings.folder, limit: settings.limit });
    if (timed.stopped || Number(timed.output) === MIXED_VOLUMES[system.name]) return timed;
    throw new RunError(`${system.name}: ${label} gave the mixed volume ${timed.output.trim()}`);
  });
}

export const mixedVolume: Section = {
  summary: 'Mixed volumes on one thread, beside gfan',
  systems: ['cyclic-10', 'cyclic-12'],
  quickSystems: ['cyclic-7'],
  canCheck: (system) => system.name in MIXED_VOLUMES,
  async run(systems, settings, failures) {
    const program = await buildProgram(settings.folder);
    const gfanVersion = versionOf('gfan', '_version');
    const rows = await eachSystem(systems, failures, async (system) => {
      const ours = await measureVolume('Polystrata', system, settings, (index) => ({
        argv: [process.execPath, program, String(settings.seed + index)],
        input: JSON.stringify(system.equations.map((terms) => terms.map((term) => term.exponents))),
      }));
      if (ours.isLowerBound) throw new RunError(`${system.name}: no mixed volume within ${settings.limit} s`);
      const row = [system.name, whole(MIXED_VOLUMES[system.name]), time(ours)];
      if (gfanVersion === null) return [...row, ABSENT, ABSENT, megabytes(ours.peakBytes)];
      const gfan = await measureVolume('gfan', system, settings, () => ({
        argv: ['gfan', '_mixedvolume', '-j1'],
        input: gfanInput(system),
      }));
      const ratio = `${gfan.isLowerBound ? 'under ' : ''}${figure(ours.seconds / gfan.seconds)}`;
      return [...row, time(gfan), ratio, `${megabytes(ours.peakBytes)} / ${megabytes(gfan.peakBytes)}`];
    });
    const header = [
      'Seconds (runs)',
      'Mixed volume',
      'Polystrata',
      'gfan',
      'Polystrata / gfan',
      'Peak MB, in that order',
    ];
    return [table(header, rows), `gfan: ${gfanVersion ?? 'not installed'}.`];
  },
};
