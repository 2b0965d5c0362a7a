// The fixtures were written by version 0.1.0. Never write them again: users' files look like these.
import { cpSync } from 'node:fs';
import { PathStatus } from '@polystrata/tracker';
import { expect, test } from 'vitest';
import { decodeEnds } from '../src/checkpoint/calls.ts';
import { listRecords } from '../src/checkpoint/parts.ts';
import { indexRecord, readPayload } from '../src/checkpoint/record.ts';
import { workspace } from './harness.ts';
import { CONICS } from './systems.ts';

function withFixtures() {
  const space = workspace({ 'conics.txt': CONICS });
  cpSync(new URL('fixtures', import.meta.url), space.path(), { recursive: true });
  return space;
}

test('a stored checkpoint is read, merged and resumed', () => {
  const space = withFixtures();
  const [record] = listRecords(space.path('conics-checkpoint')).map(indexRecord);
  expect(record).toMatchObject({ closed: true, share: { paths: 4, total: 4 } });
  const ends = decodeEnds(readPayload(record.path, [...record.offsets.values()].at(-1)!)!);
  expect(new Set(ends.status)).toEqual(new Set([PathStatus.regular]));
  expect(Math.max(...ends.accuracy)).toBeLessThan(1e-14);

  for (const line of ['merge conics-checkpoint', 'solve conics.txt --checkpoint conics-checkpoint']) {
    expect(space.run(line).stdout).toMatch(/^4 isolated roots \(all real\)[^]*Seed 7\./);
  }
});

test('a stored result is shown, queried and sampled', () => {
  const space = withFixtures();
  expect(space.run('show circle-result.json').stdout).toMatch(/^1 curve of degree 2 and 1 isolated root/);
  expect(space.run('member circle-result.json --point 5,4i').stdout).toMatch(/^On component 1/);
  expect(
    JSON.parse(space.run('sample circle-result.json --component 1 --count 3').stdout).points,
  ).toHaveLength(3);
});
