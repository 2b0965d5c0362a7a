import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RunError } from './errors.ts';
import type { Timed } from './measure.ts';
import { run } from './process.ts';
import type { Settings } from './settings.ts';
import { writeEquations, type System } from './system.ts';

export interface PeerRun extends Timed {
  /** The roots that the peer says it found; NaN if it was stopped. */
  readonly roots: number;
  /** The time without start-up, for a peer whose start-up is long. */
  readonly solvingSeconds?: number;
}

export interface Peer {
  readonly name: string;
  readonly program: string;
  solve(system: System, settings: Settings): Promise<PeerRun>;
}

function lastNumber(text: string, pattern: RegExp): number {
  const found = [...text.matchAll(pattern)].at(-1);
  if (!found) throw new RunError(`its output has no line like ${pattern.source}`);
  return Number(found[1]);
}

const phcpack: Peer = {
  name: 'PHCpack',
  program: 'phc',
  async solve(system, { folder, peerLimit }) {
    // phc appends to its input, and asks before it overwrites its output.
    const equations = writeEquations(system).map((equation) => `${equation};\n`);
    writeFileSync(join(folder, 'phc.in'), `${equations.length}\n${equations.join('')}`);
    rmSync(join(folder, 'phc.out'), { force: true });
    const timed = await run({ argv: ['phc', '-b', 'phc.in', 'phc.out'], folder, limit: peerLimit });
    if (timed.stopped) return { ...timed, roots: NaN };
    // The output counts roots with zero coordinates apart; the list appended to the input has them all.
    const report = readFileSync(join(folder, 'phc.in'), 'latin1');
    return { ...timed, roots: lastNumber(report, /THE SOLUTIONS :\s*(\d+)/g) };
  },
};

const macaulay2: Peer = {
  name: 'Macaulay2',
  program: 'M2',
  async solve(system, { folder, peerLimit }) {
    const script = [
      'needsPackage "NumericalAlgebraicGeometry";',
      `R = CC[${system.variables.join(', ')}];`,
      `timed = elapsedTiming solveSystem {${writeEquations(system).join(',\n')}};`,
      'print("seconds " | toString(timed#0));',
      'print("roots " | toString(number(timed#1, root -> status root === Regular)));',
    ];
    writeFileSync(join(folder, 'solve.m2'), `${script.join('\n')}\n`);
    const timed = await run({ argv: ['M2', '--script', 'solve.m2'], folder, limit: peerLimit });
    if (timed.stopped) return { ...timed, roots: NaN };
    const solvingSeconds = lastNumber(timed.output, /seconds (\S+)/g);
    return { ...timed, solvingSeconds, roots: lastNumber(timed.output, /roots (\d+)/g) };
  },
};

export const PEERS: readonly Peer[] = [phcpack, macaulay2];
