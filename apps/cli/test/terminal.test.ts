import { spawn } from 'node:child_process';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BUNDLE, lacks, until, workspace } from './harness.ts';
import { CONICS, manyRoots } from './systems.ts';

const COLOUR = new RegExp(`${'\u001B'}\\[\\d+m`);

/** Solves on a pseudo-terminal, which util-linux's `script` provides. */
function onTerminal(system: string, NO_COLOR: string) {
  const child = spawn(
    'script',
    ['-qec', 'exec "$NODE" "$BUNDLE" solve system.txt --threads 1', '/dev/null'],
    {
      cwd: workspace({ 'system.txt': system }).path(),
      env: { ...process.env, NODE: process.execPath, SHELL: '/bin/sh', TERM: 'xterm', BUNDLE, NO_COLOR },
    },
  );
  onTestFinished(() => void child.kill('SIGKILL'));
  const status = new Promise((resolve) => child.on('close', resolve));
  const session = { screen: '', keys: child.stdin, status };
  child.stdout.setEncoding('utf8').on('data', (text) => (session.screen += text));
  return session;
}

describe.skipIf(process.platform !== 'linux' || lacks('script'))('on a terminal', () => {
  test('the summary has colour', async () => {
    const session = onTerminal(CONICS, '');
    expect(await session.status).toBe(0);
    expect(session.screen).toMatch(COLOUR);
  });

  test('a long run shows its progress until Ctrl-C, and NO_COLOR takes the colour away', async () => {
    const session = onTerminal(manyRoots(23), '1');
    await until(() => /Tracking .*\/279,841 paths · [1-9][\d,]* roots/.test(session.screen));
    session.keys.write('\u0003');
    expect(await session.status).toBe(3);
    expect(session.screen).toMatch(/Incomplete\. Found so far: [\d,]+ isolated roots/);
    expect(session.screen).not.toMatch(COLOUR);
  });
});
