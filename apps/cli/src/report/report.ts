import { extname } from 'node:path';
import type { PathEvent } from '@polystrata/stratified';
import type { CompactResult } from '@polystrata/stratified/internal';
import { EnvironmentError, Exit, UsageError } from '../errors.ts';
import { checkOutputs, writeAtomically } from '../files.ts';
import { type Flags, type ResultForm, formOfExtension, resultFormOf } from '../flags.ts';
import { type Pieces, note, print } from '../streams.ts';
import { json } from './json.ts';
import { bertiniList, resultCsv } from './lists.ts';
import { countRoots, firstRoots } from './roots.ts';
import { PLAIN, type Style, styleOfStandardOutput } from './style.ts';
import { summary } from './summary.ts';
import { sentence } from './words.ts';

/** A result as the command saves it. */
export interface SavedResult extends CompactResult {
  /** How many non-real roots `--real` took out of `isolated`. */
  omittedRoots?: number;
}

/** Finds what is wrong with the flags of the report before the work and not after it. */
export function checkReport(input: string, flags: Flags): void {
  resultFormOf(flags);
  if (flags.plot !== undefined && extname(flags.plot).toLowerCase() !== '.svg') {
    throw new UsageError(`--plot draws SVG, so the name must end in .svg, not '${flags.plot}'`);
  }
  checkOutputs(input, [flags.output, flags.plot, flags.stats]);
}

function realRootsOnly(result: SavedResult): SavedResult {
  const isolated = firstRoots(result.isolated, true, countRoots(result.isolated).real);
  const omittedRoots = (result.omittedRoots ?? 0) + result.isolated.length - isolated.length;
  return { ...result, isolated, omittedRoots };
}

async function render(result: SavedResult, form: ResultForm, flags: Flags, style: Style): Promise<Pieces> {
  const { real = false, all = false } = flags;
  if (form === 'summary')
    return summary(result, { style, real, all, omittedRoots: result.omittedRoots ?? 0 });
  const kept = real ? realRootsOnly(result) : result;
  if (form === 'json') return json(kept);
  if (form === 'csv') return resultCsv(kept, real);
  return form === 'bertini' ? bertiniList(kept) : (await import('./phc-file.ts')).phcFile(kept);
}

async function save(result: SavedResult, path: string, form: ResultForm, flags: Flags): Promise<void> {
  const pieces = (): Promise<Pieces> => render(result, form, { ...flags, all: true }, PLAIN);
  try {
    writeAtomically(path, await pieces());
  } catch (error) {
    if (!(error instanceof EnvironmentError)) throw error;
    // It may have taken all night.
    print(await pieces());
    throw new EnvironmentError(`${error.message}. The result went to standard output instead.`);
  }
}

/** What the summary would have said and the other forms cannot. */
function warnings(result: CompactResult, form: ResultForm, flags: Flags): string[] {
  const rootsOnly = form === 'phc' || form === 'bertini' || (form === 'csv' && flags.real);
  const dimensions = result.strata.map((stratum) => stratum.dimension).join(', ');
  return [
    ...result.problems.map(
      ({ message, advice }) => `the result is incomplete. ${sentence(message)} ${sentence(advice)}`,
    ),
    ...(rootsOnly && dimensions
      ? [`only isolated roots are listed; the system also has components of dimension ${dimensions}`]
      : []),
  ];
}

/** Writes the result wherever the flags send it. */
export async function report(result: SavedResult, flags: Flags, paths?: readonly PathEvent[]): Promise<Exit> {
  const asked = resultFormOf(flags);
  const form = asked ?? formOfExtension(flags) ?? 'summary';
  const { output, plot } = flags;
  if (output !== undefined) await save(result, output, form, flags);
  // A form that only the file's name chose leaves standard output free for the summary.
  const shown =
    output === undefined ? form : asked === undefined && form !== 'summary' ? 'summary' : undefined;
  if (shown)
    print(await render(result, shown, flags, shown === 'summary' ? await styleOfStandardOutput() : PLAIN));
  if (shown !== 'summary') for (const warning of warnings(result, form, flags)) note(warning);
  if (plot !== undefined) {
    const { plotResult } = await import('@polystrata/plot');
    writeAtomically(plot, [plotResult({ ...result, isolated: [...result.isolated] }, { paths })]);
  }
  return result.complete ? Exit.solved : Exit.incomplete;
}
