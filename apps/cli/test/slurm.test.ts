import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { answerOf, lacks, until, workspace } from './harness.ts';
import { SLURM_PROGRAMS, startSlurm } from './slurm-cluster.ts';
import { CONICS, cyclic, manyRoots } from './systems.ts';

describe.skipIf(lacks(...SLURM_PROGRAMS))('on a real Slurm', () => {
  let slurm: Awaited<ReturnType<typeof startSlurm>>;
  beforeAll(async () => {
    slurm = await startSlurm();
  });
  afterAll(() => slurm?.stop());

  test.each([`Ada's "best" $runs`, '100%j \\ sure'])(
    '--submit solves a system from the folder %j',
    (name) => {
      const space = workspace();
      const cwd = space.path(name);
      mkdirSync(cwd);
      writeFileSync(join(cwd, "it's cyclic.txt"), cyclic(6));
      const flags = '--shards 3 --seed 4 --submit --wait --sbatch=--time=5'.split(' ');
      const submitted = space.run(['slurm', "it's cyclic.txt", ...flags], { cwd, env: slurm.env });
      expect(submitted.status, submitted.stderr).toBe(0);
      const inRun = (name: string) => readFileSync(join(cwd, "it's cyclic.run", name), 'utf8');
      const answer = answerOf(inRun('result.json'));
      expect(answer.isolated).toHaveLength(156);
      expect(answer).toEqual(
        answerOf(space.run(['solve', "it's cyclic.txt", '--seed=4', '--json'], { cwd }).stdout),
      );
      expect(inRun('shard-3.log')).toMatch('Shard 3/3 is done');
      expect(inRun('merge.log')).toMatch('156 isolated roots');
    },
  );

  test('a requeued task resumes, and the merge waits for it', async () => {
    const space = workspace({ 'system.txt': manyRoots(9) });
    const { stdout } = space.run('slurm system.txt --shards 1 --submit', { env: slurm.env });
    const task = `${/job array (\d+)/.exec(stdout)?.[1]}_1`;
    const record = space.path('system.run', 'shard-1-of-1.1.record');
    await until(() => existsSync(record) && statSync(record).size > 2000);
    // Held still, so that the task cannot finish before Slurm has been told.
    const pid = Number(/"pid":(\d+)/.exec(readFileSync(record, 'latin1'))?.[1]);
    process.kill(pid, 'SIGSTOP');
    slurm.ask('scontrol', 'requeue', task);
    await until(
      () => existsSync(space.path('system.run/merge.log')) && slurm.ask('squeue', '--noheader') === '',
      500,
    );
    expect(space.read('system.run/merge.log')).toMatch(/^6,561 isolated roots/);
    expect(space.read('system.run/shard-1.log')).toMatch(/reused [1-9][\d,]* legs/);
    expect(JSON.parse(space.read('system.run/result.json'))).toMatchObject({
      complete: true,
      isolated: { length: 9 ** 4 },
    });
  });

  test('an option that sbatch refuses is an error', () => {
    const space = workspace({ 'system.txt': CONICS });
    const refused = space.run('slurm system.txt --shards 2 --submit --sbatch=--partition=none', {
      env: slurm.env,
    });
    expect(refused).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/partition[^]*did not accept/),
    });
  });
});

test('the scripts keep any name as text', () => {
  const space = workspace({ 'system.txt': CONICS });
  const folder = '$(touch made); `touch made` \\ \'"\n#SBATCH --x';
  expect(space.run(['slurm', 'system.txt', '--shards=1', '--checkpoint', folder]).status).toBe(0);
  expect(space.shell('SLURM_ARRAY_TASK_ID=1 sh ./*/shards.sbatch && sh ./*/merge.sbatch').status).toBe(0);
  expect(JSON.parse(space.read(`${folder}/result.json`)).isolated).toHaveLength(4);
  expect(existsSync(space.path('made'))).toBe(false);
});

test('without Slurm, --submit says so and leaves the scripts', () => {
  const space = workspace({ 'system.txt': CONICS });
  const run = space.run('slurm system.txt --shards 2 --submit', { env: { PATH: space.path() } });
  expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/sbatch was not found/) });
  expect(space.read('system.run/shards.sbatch')).toMatch('#SBATCH --array=1-2');
});

test("slurm does not write among a user's own files", () => {
  const space = workspace({ 'system.txt': CONICS });
  expect(space.run('slurm system.txt --shards 2 --checkpoint .').status).toBe(2);
  expect(space.read('system.txt')).toBe(CONICS);
});
