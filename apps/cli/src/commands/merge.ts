import { Checkpoint, indexRecords } from '../checkpoint/checkpoint.ts';
import { JOB_FILE, readJob } from '../checkpoint/job.ts';
import { WHOLE_RUN } from '../checkpoint/parts.ts';
import { checkShards } from '../cluster/survey.ts';
import type { Exit } from '../errors.ts';
import type { Flags } from '../flags.ts';
import { checkReport } from '../report/report.ts';
import { solveAndReport } from '../solving.ts';

/** A merge is the whole solve with the shards' paths replayed, so it finds and repairs jumps as any solve does. */
export async function run(folder: string, flags: Flags): Promise<Exit> {
  const job = readJob(folder);
  checkReport(`${folder}/${JOB_FILE}`, flags);
  const records = indexRecords(folder, job, WHOLE_RUN);
  if (!flags['track-missing']) checkShards(folder, records);
  const checkpoint = await Checkpoint.open(folder, job, WHOLE_RUN, records);
  try {
    // The limit on paths was the shards' to apply.
    const plan = { ...job.options, maxPaths: Number.MAX_SAFE_INTEGER };
    return await solveAndReport(job.system, plan, flags, checkpoint);
  } finally {
    checkpoint.close();
  }
}
