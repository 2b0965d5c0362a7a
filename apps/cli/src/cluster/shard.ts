import type { System } from '@polystrata/polynomial';
import { trackShare } from '@polystrata/stratified';
import { Checkpoint } from '../checkpoint/checkpoint.ts';
import { joinJob } from '../checkpoint/job.ts';
import { partOf } from '../checkpoint/parts.ts';
import { Exit, UsageError } from '../errors.ts';
import type { Flags, Shard } from '../flags.ts';
import { planOptionsOf } from '../input.ts';
import { json } from '../report/json.ts';
import { counted, grouped } from '../report/words.ts';
import { harnessed } from '../solving.ts';
import { note, print } from '../streams.ts';

const FLAGS_OF_THE_MERGE = ['csv', 'to', 'real', 'all', 'output', 'plot', 'stats', 'no-decompose'] as const;

export async function runShard(system: System, folder: string, shard: Shard, flags: Flags): Promise<Exit> {
  const misplaced = FLAGS_OF_THE_MERGE.find((name) => flags[name] !== undefined);
  if (misplaced)
    throw new UsageError(`a shard has no result of its own: give --${misplaced} to polystrata merge`);
  const job = await joinJob(folder, system, planOptionsOf(flags), 'derived');
  const options = { ...job.options, maxPaths: flags['max-paths'] };
  const checkpoint = await Checkpoint.open(folder, job, partOf(shard));
  try {
    const share = await harnessed(flags, checkpoint, (harness) =>
      trackShare(system, shard, { ...options, ...harness }).catch((error: unknown) => {
        if (harness.signal?.aborted && error === harness.signal.reason) return undefined;
        throw error;
      }),
    );
    for (const remark of checkpoint.remarks(!share)) note(remark);
    if (!share) return Exit.incomplete;
    const { paths, total } = share;
    checkpoint.finish({ paths, total });
    const { index, count } = shard;
    const document = {
      format: 'polystrata-shard/1',
      shard: index,
      shards: count,
      seed: options.seed,
      paths,
      total,
    };
    const line = `Shard ${index}/${count} is done: ${grouped(paths)} of ${counted(total, 'path')}, seed ${options.seed}.\n`;
    print(flags.json ? json(document) : [line]);
    return Exit.solved;
  } finally {
    checkpoint.close();
  }
}
