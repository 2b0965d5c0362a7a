import type { RecordIndex, Share } from '../checkpoint/record.ts';
import { UsageError } from '../errors.ts';
import { grouped, ranges } from '../report/words.ts';

/** How far the shards of one division of the job have come. */
interface Division {
  readonly count: number;
  readonly missing: number[];
  readonly unfinished: number[];
  readonly shares: Map<number, Share>;
}

function divisionInto(count: number, records: readonly RecordIndex[]): Division {
  const begun = new Set<number>();
  const shares = new Map<number, Share>();
  for (const { shard, share } of records) {
    if (shard?.count !== count) continue;
    begun.add(shard.index);
    if (share) shares.set(shard.index, share);
  }
  const lacking = Array.from({ length: count }, (_, k) => k + 1).filter((index) => !shares.has(index));
  const missing = lacking.filter((index) => !begun.has(index));
  return { count, shares, missing, unfinished: lacking.filter((index) => begun.has(index)) };
}

function checkAgreement(folder: string, { count, shares }: Division): void {
  const [[firstIndex, first]] = shares;
  const refuse = (how: string): never => {
    const advice = 'Run them with one version of Polystrata, or let --track-missing track what does not fit.';
    throw new UsageError(`the shards in ${folder} disagree: ${how}. ${advice}`);
  };
  let sum = 0;
  for (const [index, { paths, total }] of shares) {
    sum += paths;
    if (total === first.total) continue;
    refuse(
      `shard ${firstIndex} counted ${grouped(first.total)} paths in all, and shard ${index} ${grouped(total)}`,
    );
  }
  if (sum !== first.total) refuse(`all ${count} tracked ${grouped(sum)} paths of ${grouped(first.total)}`);
}

function lacking(indices: readonly number[], count: number, state: string): string[] {
  if (indices.length === 0) return [];
  const [noun, verb] = indices.length === 1 ? ['shard', 'is'] : ['shards', 'are'];
  const names = indices.length <= 20 ? indices.join(', ') : ranges(indices);
  return [`${noun} ${names} of ${count} ${verb} ${state}`];
}

/** Refuses unless, for some N, all N shards are finished and add up. */
export function checkShards(folder: string, records: readonly RecordIndex[]): void {
  const finished = ({ shares, count }: Division): number => shares.size / count;
  const [best] = [...new Set(records.flatMap(({ shard }) => (shard ? [shard.count] : [])))]
    .map((count) => divisionInto(count, records))
    .sort((a, b) => finished(b) - finished(a));
  const remedy = 'or add --track-missing to track their paths here.';
  if (!best) throw new UsageError(`all shards are missing from ${folder}. Run them, ${remedy}`);
  if (finished(best) === 1) return checkAgreement(folder, best);
  const { count, missing, unfinished } = best;
  const faults = [...lacking(missing, count, 'missing'), ...lacking(unfinished, count, 'unfinished')];
  const example = `--shard ${Math.min(missing[0] ?? count, unfinished[0] ?? count)}/${count}`;
  throw new UsageError(
    `cannot merge ${folder}: ${faults.join(', and ')}. Run each, as with ${example}, ${remedy}`,
  );
}
