import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BUNDLE = fileURLToPath(new URL('../dist/polystrata.js', import.meta.url));
if (!existsSync(BUNDLE)) throw new Error('These tests run the built command: run `pnpm build` first.');

/** An empty folder in which to run the command, removed after the test. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'polystrata-')));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (...names: string[]) => join(cwd, ...names);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  const argumentsOf = (line: string | string[]) => [
    BUNDLE,
    ...(Array.isArray(line) ? line : line.split(' ')),
  ];
  const options = { cwd, encoding: 'utf8', timeout: 100_000, maxBuffer: 1 << 28 } as const;

  return {
    path,
    read: (name: string) => readFileSync(path(name), 'utf8'),
    run: (line: string | string[], more = {}) =>
      spawnSync(process.execPath, argumentsOf(line), { ...options, ...more }),
    /** A shell script in which `polystrata` is the command. */
    shell: (script: string) =>
      spawnSync('sh', ['-c', `polystrata() { "$NODE" "$BUNDLE" "$@"; }\n${script}`], {
        ...options,
        env: { ...process.env, NODE: process.execPath, BUNDLE },
      }),
    start(line: string | string[]) {
      const child = spawn(process.execPath, argumentsOf(line), { cwd });
      onTestFinished(() => void child.kill('SIGKILL'));
      const output = { stdout: '', stderr: '' };
      child.stdout.on('data', (chunk) => (output.stdout += chunk));
      child.stderr.on('data', (chunk) => (output.stderr += chunk));
      const ended = new Promise<typeof output & { status: number | null; signal: string | null }>((resolve) =>
        child.on('close', (status, signal) => resolve({ ...output, status, signal })),
      );
      return { child, ended };
    },
  };
}

export async function until(condition: () => boolean, pause = 2) {
  const deadline = Date.now() + 60_000;
  while (!condition()) {
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${condition}`);
    await sleep(pause);
  }
}

export function findProgram(name: string) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** Whether a test that needs these programs must be skipped. In CI it never is. */
export function lacks(...names: string[]) {
  const missing = names.filter((name) => !findProgram(name));
  if (missing.length === 0 || process.env.CI) return false;
  console.warn(`Skipping a test that needs ${missing.join(', ')}.`);
  return true;
}

/** A result without the back end's count of its own steps, which is less after a resume. */
export function answerOf(text: string) {
  const { backend: _, ...answer } = JSON.parse(text);
  return answer;
}
