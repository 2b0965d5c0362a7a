import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll } from 'vitest';

/** A folder outside the checkout, removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'polystrata-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function onPath(name: string) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).filter((file) => existsSync(file));
}

/** Whether tests that need an outside program must be skipped. In CI its absence is a failure. */
export function lacks(program: string | undefined, what: string) {
  if (program !== undefined) return false;
  if (process.env.CI) throw new Error(`These tests need ${what}`);
  console.warn(`Skipping tests that need ${what}`);
  return true;
}

/** The program's standard output. Any exit but 0 throws, with all that it wrote. */
export function run(program: string, args: string[], cwd: string, env: Record<string, string> = {}) {
  const options = {
    cwd,
    env: { ...process.env, NO_COLOR: '1', ...env },
    encoding: 'utf8',
    timeout: 110_000,
  } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')}: ${error ?? `exit ${status}`}\n${stdout}\n${stderr}`);
  return stdout;
}
