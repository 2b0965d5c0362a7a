import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import type { TestContext } from 'vitest';
import { identify } from '../src/adapters.ts';
import { platform } from '../src/platform-node.ts';
import { createScenarios } from './scenarios.ts';
import type { Scenarios } from './scenarios.ts';

/** Somewhere that scenarios run. */
export interface Host {
  run<Name extends keyof Scenarios>(name: Name): ReturnType<Scenarios[Name]>;
  close(): Promise<void>;
}

/** Skips a test that lacks what it needs, except in CI. */
export function need<T>(context: TestContext, thing: T | null | undefined | false, name: string): T {
  if (thing) return thing;
  if (process.env.CI) throw new Error(`CI needs ${name}`);
  return context.skip(`${name} is not available`);
}

export async function deviceInNode(name: RegExp) {
  if (!(await import('webgpu').catch(() => null))) return null;
  for await (const adapter of platform.adapters(false)) {
    if (adapter && name.test(identify(adapter.info).name)) return adapter.requestDevice();
  }
  return null;
}

export async function inNode(name: RegExp): Promise<Host | null> {
  const device = await deviceInNode(name);
  if (!device) return null;
  const scenarios = await createScenarios(device);
  return { run: (scenario) => scenarios[scenario]() as never, close: async () => device.destroy() };
}

export async function bundle(entry: string, target: 'node' | 'browser') {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, entry)],
    bundle: true,
    write: false,
    format: 'esm',
    platform: target,
    conditions: ['polystrata-source'],
  });
  return outputFiles[0].text;
}

export async function inChromium(): Promise<Host | null> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const executablePath =
    process.env.CHROMIUM ??
    ['chromium', 'chromium-browser', 'google-chrome']
      .flatMap((name) => folders.map((folder) => join(folder, name)))
      .find(existsSync);
  if (!executablePath) return null;
  const script = await bundle('page.ts', 'browser');
  const html = `<!doctype html><script type="module">import { start } from '/page.js'; window.started = start();</script>`;
  const server = createServer(({ url }, response) => {
    response.setHeader('content-type', url === '/page.js' ? 'text/javascript' : 'text/html');
    response.end(url === '/page.js' ? script : html);
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const browser = await chromium.launch({
    executablePath,
    args: ['--enable-unsafe-webgpu', '--disable-quic'],
  });
  const close = async () => {
    await browser.close();
    server.close();
  };
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    if (await page.evaluate('started.then(Boolean)')) {
      return {
        run: (name) => page.evaluate(`started.then((scenarios) => scenarios.${name}())`) as never,
        close,
      };
    }
  } catch (error) {
    await close();
    throw error;
  }
  await close();
  return null;
}
