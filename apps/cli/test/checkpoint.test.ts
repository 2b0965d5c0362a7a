import {
  cpSync,
  existsSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom } from '@polystrata/tracker';
import { describe, expect, test } from 'vitest';
import { decodeEnds, encodeEnds } from '../src/checkpoint/calls.ts';
import { FrameKind, encodeFrame } from '../src/checkpoint/frames.ts';
import { indexRecord, readPayload } from '../src/checkpoint/record.ts';
import { isAlive, thisWriter } from '../src/checkpoint/writer-identity.ts';
import { answerOf, until, workspace } from './harness.ts';
import { CIRCLE_AND_POINT, CONICS, CURVES_AND_ROOTS, cyclic, manyRoots } from './systems.ts';

const SOLVE = 'solve system.txt --json --threads 1 --checkpoint run';

function recordedBytes(folder: string) {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.record')) : [];
  return names.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
}

const holdsPaths = (folder: string) => () => recordedBytes(folder) > 2000;

function reuse(stderr: string) {
  const [, reused = '0', tracked = '0'] = /reused ([\d,]+) leg.* tracked ([\d,]+)/.exec(stderr) ?? [];
  return { reused: Number(reused.replaceAll(',', '')), tracked: Number(tracked.replaceAll(',', '')) };
}

describe.each([
  { name: 'cyclic-7', system: cyclic(7), known: (answer) => expect(answer.isolated).toHaveLength(924) },
  {
    name: 'a system with curves',
    system: CURVES_AND_ROOTS,
    known: (answer) => expect(answer.strata[0].components.map((part) => part.degree).sort()).toEqual([1, 2]),
  },
])('$name', ({ system, known }) => {
  let reference: { answer: unknown; milliseconds: number } | undefined;
  function uninterrupted(space: ReturnType<typeof workspace>) {
    const started = Date.now();
    reference ??= {
      answer: answerOf(space.run('solve system.txt --json --threads 1 --seed 5').stdout),
      milliseconds: Date.now() - started,
    };
    known(reference.answer);
    return reference;
  }

  test('killed at ten random moments and resumed, gives the uninterrupted answer', async () => {
    const space = workspace({ 'system.txt': system });
    const { answer, milliseconds } = uninterrupted(space);
    const random = createRandom(8);
    let kills = 0;
    let resumedMidway = false;
    for (;;) {
      const before = recordedBytes(space.path('run'));
      const { child, ended } = space.start(`${SOLVE} --seed 5`);
      if (kills < 10) {
        // Every other kill waits for new paths, or most would fall in the start-up.
        const midway = kills % 2 === 0;
        if (midway)
          await until(() => child.exitCode !== null || recordedBytes(space.path('run')) > before + 1000);
        await Promise.race([ended, sleep(random.next() * milliseconds * (midway ? 0.05 : 0.7))]);
        child.kill('SIGKILL');
      }
      const { signal, status, stdout, stderr } = await ended;
      if (signal === 'SIGKILL') {
        kills++;
        continue;
      }
      expect(status, stderr).toBe(0);
      expect(answerOf(stdout)).toEqual(answer);
      resumedMidway ||= reuse(stderr).reused > 0;
      if (kills === 10) break;
      rmSync(space.path('run'), { recursive: true });
    }
    expect(resumedMidway).toBe(true);
  });

  test('in four merged shards, gives the uninterrupted answer', async () => {
    const space = workspace({ 'system.txt': system });
    const shards = await Promise.all(
      [1, 2, 3, 4].map((k) => space.start(`${SOLVE} --seed 5 --shard ${k}/4`).ended),
    );
    const shares = shards.map(({ stdout }) => JSON.parse(stdout));
    expect(shares.filter((share) => share.paths > 0).length).toBeGreaterThan(1);
    const merged = space.run('merge run --json');
    expect(merged.status, merged.stderr).toBe(0);
    expect(answerOf(merged.stdout)).toEqual(uninterrupted(space).answer);
    expect(reuse(merged.stderr).reused).toBeGreaterThanOrEqual(
      shares[0].total / JSON.parse(merged.stdout).method.cover,
    );
    expect(merged.stderr).not.toMatch(/not needed/);
  });
});

test('Ctrl-C writes a partial result; a second run is refused meanwhile, and resumes afterwards', async () => {
  const space = workspace({ 'system.txt': manyRoots(9) });
  const { child, ended } = space.start(SOLVE);
  await until(holdsPaths(space.path('run')));
  child.kill('SIGSTOP');
  const rival = space.run(SOLVE);
  child.kill('SIGINT');
  child.kill('SIGCONT');
  expect(rival).toMatchObject({ status: 2, stdout: '' });
  expect(rival.stderr).toMatch(process.platform === 'linux' ? `in use by process ${child.pid}` : /in use/);

  const { status, stdout, stderr } = await ended;
  const partial = JSON.parse(stdout);
  expect(status).toBe(3);
  expect(partial).toMatchObject({ complete: false, problems: [{ code: 'interrupted' }] });
  expect(stderr).toMatch(/same command resumes/);
  const { total, ...outcomes } = partial.paths;
  expect(Object.values<number>(outcomes).reduce((a, b) => a + b)).toBe(total);

  const resumed = space.run(SOLVE);
  expect(JSON.parse(resumed.stdout)).toMatchObject({
    complete: true,
    seed: partial.seed,
    isolated: { length: 9 ** 4 },
  });
  expect(reuse(resumed.stderr).reused).toBeGreaterThan(0);
});

test('a record of another system, seed or options is refused and left alone', () => {
  const space = workspace({
    'system.txt': CONICS,
    'other.txt': CIRCLE_AND_POINT,
    'same.txt': '-5 + x² + y²; x*y - 2',
  });
  expect(space.run(`${SOLVE} --shift`).status).toBe(2);
  expect(space.run(`${SOLVE} --seed 1`).status).toBe(0);
  const before = recordedBytes(space.path('run'));
  for (const [line, cause] of [
    ['solve other.txt --checkpoint run', /another system/],
    [`${SOLVE} --seed 2`, /--seed 1, not 2/],
    [`${SOLVE} --torus`, /default options, not --torus/],
  ] as const) {
    expect(space.run(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
  }
  expect(recordedBytes(space.path('run'))).toBe(before);
  expect(reuse(space.run('solve same.txt --checkpoint run').stderr)).toMatchObject({ tracked: 0 });
});

test('a record cut at any byte, or with any byte changed, yields only what was written before that byte', () => {
  const space = workspace({ 'system.txt': CONICS });
  const answer = answerOf(space.run(SOLVE).stdout);
  const name = { path: space.path('run', 'solve.1.record'), part: 'solve', attempt: 1 };
  const bytes = readFileSync(name.path);
  const whole = [...indexRecord(name).offsets];
  expect(whole.length).toBeGreaterThan(0);
  const closingLength = 13;
  const ends = [...whole.slice(1).map(([, offset]) => offset), bytes.length - closingLength];
  const changedAt = (at: number) => bytes.map((byte, k) => (k === at ? byte ^ 0x40 : byte));
  for (let at = 0; at < bytes.length; at++) {
    for (const harmed of [bytes.subarray(0, at), changedAt(at)]) {
      writeFileSync(name.path, harmed);
      expect([...indexRecord(name).offsets]).toEqual(whole.filter((_, k) => ends[k] <= at));
    }
  }
  writeFileSync(name.path, changedAt(whole[0][1] + 40));
  const resumed = space.run(SOLVE);
  expect(resumed.stderr).toMatch(/damaged/);
  expect(answerOf(resumed.stdout)).toEqual(answer);
});

test('a write that the system refuses is a clear error, and leaves the record usable', () => {
  const space = workspace({ 'system.txt': cyclic(6) });
  const answer = answerOf(space.run('solve system.txt --json --seed 1 --checkpoint whole').stdout);
  const blocks = Math.floor((0.9 * recordedBytes(space.path('whole'))) / 512);
  const refused = space.shell(`ulimit -f ${blocks}; polystrata ${SOLVE} --seed 1`);
  expect(refused).toMatchObject({ status: 1, stdout: '' });
  expect(refused.stderr).toMatch(
    /^polystrata: cannot write the checkpoint in run: .*size limit.*resumes from it\.\n$/,
  );
  const resumed = space.run(SOLVE);
  expect(answerOf(resumed.stdout)).toEqual(answer);
  expect(reuse(resumed.stderr).reused).toBeGreaterThan(0);
});

test('a writer on another host is alive only while its record is touched', async () => {
  const path = workspace({ record: '' }).path('record');
  const elsewhere = { host: 'another host', pid: 1 };
  const verdict = isAlive(elsewhere, path);
  utimesSync(path, new Date(), new Date(Date.now() + 1000));
  expect(await verdict).toBe(true);
  utimesSync(path, new Date(), new Date(Date.now() - 9700));
  expect(await isAlive(elsewhere, path)).toBe(false);
});

test.runIf(process.platform === 'linux')(
  "a new process with a dead writer's number holds no lock",
  async () => {
    const path = workspace({ record: '' }).path('record');
    expect(await isAlive(thisWriter(), path)).toBe(true);
    expect(await isAlive({ ...thisWriter(), birth: 'earlier' }, path)).toBe(false);
  },
);

describe('merge', () => {
  test("repairs a path that jumped onto another shard's", () => {
    const space = workspace({ 'system.txt': manyRoots(3) });
    const [first, second] = [1, 2].map((k) => {
      space.run(`${SOLVE} --seed 1 --max-dim 0 --shard ${k}/2`);
      const path = space.path('run', `shard-${k}-of-2.1.record`);
      const [key, offset] = [...indexRecord({ path, part: '', attempt: 1 }).offsets].at(-1)!;
      return { path, key, offset, ends: decodeEnds(readPayload(path, offset)!) };
    });
    second.ends.points.set(first.ends.points.subarray(0, 8));
    const bytes = readFileSync(second.path);
    bytes.set(encodeFrame(FrameKind.ends, encodeEnds(second.key, second.ends)), second.offset);
    writeFileSync(second.path, bytes);

    const { status, stdout, stderr } = space.run('merge run --json');
    const roots = JSON.parse(stdout).isolated.map(({ point }) =>
      String(point.flat().map((part) => part.toFixed(6))),
    );
    expect([status, roots.length, new Set(roots).size]).toEqual([0, 81, 81]);
    expect(reuse(stderr).tracked).toBeGreaterThan(0);
    expect(reuse(stderr).tracked).toBeLessThan(10);
  });

  test('names missing and unfinished shards, and can track their paths itself', () => {
    const space = workspace({ 'system.txt': cyclic(5) });
    for (const k of [1, 3]) space.run(`${SOLVE} --shard ${k}/4`);
    const third = space.path('run', 'shard-3-of-4.1.record');
    writeFileSync(third, readFileSync(third).subarray(0, -20));
    const refused = space.run('merge run');
    expect(refused).toMatchObject({ status: 2, stdout: '' });
    expect(refused.stderr).toMatch('shards 2, 4 of 4 are missing, and shard 3 of 4 is unfinished');
    expect(JSON.parse(space.run('merge run --json --track-missing').stdout).isolated).toHaveLength(70);
  });

  test('takes shards that ran in different folders without a seed, but no stranger', () => {
    const space = workspace({ 'system.txt': cyclic(5) });
    space.run(`${SOLVE} --shard 1/2`);
    space.run('solve system.txt --checkpoint far --shard 2/2');
    space.run('solve system.txt --checkpoint stranger --shard 2/2 --seed 9');
    const fetch = (folder: string, name = 'shard-2-of-2.1.record') =>
      cpSync(space.path(folder, name), space.path('run', 'shard-2-of-2.1.record'));
    fetch('stranger');
    expect(space.run('merge run')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/another system, seed/),
    });
    fetch('run', 'shard-1-of-2.1.record');
    expect(space.run('merge run')).toMatchObject({ status: 2, stderr: expect.stringMatching(/renamed/) });
    fetch('far');
    expect(JSON.parse(space.run('merge run --json').stdout).isolated).toHaveLength(70);
  });
});
