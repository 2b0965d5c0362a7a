import { randomInt } from 'node:crypto';
import { sample } from '@polystrata/stratified';
import { withBackend } from '../backend.ts';
import { Exit, UsageError } from '../errors.ts';
import { checkOutputs, writeAtomically } from '../files.ts';
import { type Flags, formOfExtension, resultFormOf } from '../flags.ts';
import { numberedComponents } from '../report/components.ts';
import { json } from '../report/json.ts';
import { pointsCsv } from '../report/lists.ts';
import { readSavedResult } from '../saved-result.ts';
import { note } from '../streams.ts';

export async function run(file: string, flags: Flags): Promise<Exit> {
  const form = resultFormOf(flags) ?? formOfExtension(flags) ?? 'json';
  if (form !== 'json' && form !== 'csv') throw new UsageError(`sample writes json or csv, not ${form}`);
  const result = readSavedResult(file);
  checkOutputs(file, [flags.output]);
  const { component = 1, count = 1, seed = randomInt(2 ** 32) } = flags;
  const points = await withBackend(flags, (tracker) => sample(result, component, count, { tracker, seed }));

  const { variables } = result;
  const { stratum, confirmed } = numberedComponents(result)[component - 1];
  const { dimension } = stratum;
  const document = { format: 'polystrata-samples/1', variables, component, dimension, seed, points };
  writeAtomically(flags.output ?? '-', form === 'csv' ? pointsCsv(variables, points) : json(document));
  if (confirmed) return Exit.solved;
  note(`component ${component} did not pass the trace test, so it may be only a part of a component`);
  return Exit.incomplete;
}
