import type { Exit } from '../errors.ts';
import type { Flags } from '../flags.ts';
import { checkReport, report } from '../report/report.ts';
import { counted } from '../report/words.ts';
import { readSavedResult } from '../saved-result.ts';
import { note } from '../streams.ts';

export function run(file: string, flags: Flags): Promise<Exit> {
  const result = readSavedResult(file);
  checkReport(file, flags);
  if (result.omittedRoots && !flags.real) {
    note(`the result was saved with --real, and lacks ${counted(result.omittedRoots, 'non-real root')}`);
  }
  return report(result, flags);
}
