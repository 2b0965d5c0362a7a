import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readResult } from '@polystrata/stratified';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { EXAMPLES } from '../src/playground/examples.ts';
import { toFragment } from '../src/playground/link.ts';
import { listPackages, SITE } from '../src/site/repository.ts';
import { CHROMIUM, launchBrowser, serve } from './browser.ts';
import { lacks } from './environment.ts';

const DIST = join(SITE, 'dist');
const pages = () => readdirSync(DIST).filter((file) => file.endsWith('.html'));
const html = (file: string) => readFileSync(join(DIST, file), 'utf8');

test('every link within the site reaches a page and a heading that exist', () => {
  const broken = pages().flatMap((file) =>
    [...html(file).matchAll(/<a [^>]*?href="(?:\.\/)*([\w-]+\.html)?(?:#([^"]+))?"/g)]
      .filter(
        ([, target = file, anchor]) =>
          !pages().includes(target) ||
          (anchor && !html(target).includes(`id="${decodeURIComponent(anchor)}"`)),
      )
      .map(([link]) => `${file}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test.each(listPackages())('the reference of $name lists every export', async ({ name }) => {
  const exported = Object.keys(await import(`@polystrata/${name}`));
  const page = html(`api-${name}.html`);
  expect(exported.length).toBeGreaterThan(0);
  expect(exported.filter((one) => !page.includes(`id="${one.toLowerCase()}`))).toEqual([]);
});

describe.skipIf(lacks(CHROMIUM, 'Chromium'))('the built site, under a path it was not built for', () => {
  let browser: Browser;
  let host: Awaited<ReturnType<typeof serve>>;
  let page: Page;
  let faults: string[];

  beforeAll(async () => {
    [browser, host] = await Promise.all([launchBrowser(), serve(DIST, '/some/where/')]);
  });
  afterAll(async () => {
    await browser.close();
    host.close();
  });
  beforeEach(async () => {
    faults = [];
    page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    page.setDefaultTimeout(60_000);
    page.context().on('request', (request) => {
      const { origin, protocol } = new URL(request.url());
      if (origin !== host.origin && protocol !== 'data:') faults.push(`left the origin: ${request.url()}`);
    });
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  });
  afterEach(async () => {
    await page.close();
    expect([...faults, ...host.missing.splice(0)]).toEqual([]);
  });

  const open = (system: string) =>
    page.goto(`${host.url}playground.html${toFragment({ system, torus: false, seed: '1' })}`);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const choose = (label: string) => page.getByLabel('Example').selectOption({ label });
  const status = (text: string | RegExp) => page.getByRole('status').getByText(text).first().waitFor();
  const editor = () => page.getByRole('textbox', { name: 'Polynomial system' });
  const rows = async (name: string) =>
    (await page.getByRole('table', { name }).locator('tbody tr').allInnerTexts()).map((row) =>
      row.split('\t').slice(1),
    );

  test('solves the Kuramoto 4-cycle, draws it and saves it', async () => {
    await page.goto(host.url);
    await status('1 curve and 1 isolated root');
    await choose('Kuramoto 4-cycle');
    await status('3 curves and 2 isolated roots');
    expect(await page.getByRole('status').innerText()).toContain(
      '12 paths = 6 on components + 2 isolated + 4 singular',
    );
    expect(await rows('Components')).toEqual(
      Array.from({ length: 3 }, () => ['1, a curve', '2', '1', 'passed']),
    );
    expect(await rows('Isolated roots')).toEqual([
      ['−1', '1', '−1', 'yes', '1'],
      ['1', '1', '1', 'yes', '1'],
    ]);
    const [saved] = await Promise.all([page.waitForEvent('download'), press('Download JSON')]);
    expect(readResult(readFileSync(await saved.path(), 'utf8'))).toMatchObject({
      complete: true,
      paths: { total: 12 },
    });
  });

  test('is worked by keyboard alone, and has four pictures for two unknowns', async () => {
    await page.goto(host.url);
    // Unlike a click, a key press does not wait for the page's script to enable the button.
    await page.getByRole('button', { name: 'New system', disabled: false }).press('Enter');
    await page.keyboard.type('x^2 + y^2 = 5\nx*y = 2');
    await page.keyboard.press('Control+Enter');
    await status('4 isolated roots');
    expect((await rows('Isolated roots')).map(([x, y]) => `${x} ${y}`)).toEqual([
      '−2 −1',
      '−1 −2',
      '1 2',
      '2 1',
    ]);
    await page.getByRole('tab').first().waitFor();
    for (let k = 0; k < 12 && (await page.locator('[role=tab]:focus').count()) === 0; k++)
      await page.keyboard.press('Tab');
    for (const name of ['real curves', 'paths', 'complex plane', 'Newton polygon']) {
      await page.getByRole('img', { name }).evaluate((image: HTMLImageElement) => image.decode());
      await page.keyboard.press('ArrowRight');
    }
  });

  test('underlines a syntax error where it stands', async () => {
    await page.goto(host.url);
    await editor().fill('x^2 + y\nx + sin(y)');
    await page.getByText(/Line 2, column 5:/).waitFor();
    expect(await page.locator('.cm-lintRange-error').first().innerText()).toContain('sin');
    await press('Solve');
    await status(/Not solved: line 2, column 5/);
    await editor().fill('x^2 + y\nx + y');
    await page.getByText('2 equations in x, y').waitFor();
    expect(await page.locator('.cm-lintRange-error').count()).toBe(0);
  });

  test('shows progress, cancels a long run, and solves again', async () => {
    await page.goto(host.url);
    await choose('Cyclic-10: a long run');
    await page.getByText(/Tracking paths: [1-9][\d,]* of/).waitFor();
    await press('Cancel');
    await status(/^(Incomplete|Cancelled)/);
    await choose('A circle and a point');
    await status('1 curve and 1 isolated root');
  });

  test('waits to be asked before it solves a large system from a link', async () => {
    await open('x^60 + y = 1; y^60 + x = 2');
    await status(/needs .* paths\. Press Solve/);
  });

  test('keeps markup in a shared link as text', async () => {
    const markup = '</div><img id="planted" src="x" onerror="window.planted = 1"> {{ 6 * 7 }}';
    await open(`# ${markup}\nx^2 - 4`);
    await status('2 isolated roots');
    expect(await editor().innerText()).toContain(markup);
    await open(markup);
    await status(/Not solved: line 1/);
    expect(await editor().innerText()).toBe(markup);
    expect(await page.evaluate(() => 'planted' in window)).toBe(false);
  });

  test('copies a link that gives the same points', async () => {
    await page.goto(host.url);
    await choose('The twisted cubic');
    await status(/^1 curve$/);
    await page.getByText('Sample points').click();
    const samples = await rows('Sample points');
    expect(samples).toHaveLength(3);
    await press('Copy link');
    await page.getByText('Link copied').waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.goto('about:blank');
    await page.goto(link);
    await page.getByText('Sample points').click();
    expect(await rows('Sample points')).toEqual(samples);
  });

  test('solves on WebGPU', async () => {
    await open('x - 1');
    await status('1 isolated root');
    await page.getByLabel('Back end').selectOption('gpu');
    await editor().fill('x^2 + y^2 = 5; x*y = 2');
    await press('Solve');
    await status('4 isolated roots');
    expect(await page.getByRole('status').innerText()).toContain('WebGPU');
  });

  test('fits a phone, in the dark', async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await open(EXAMPLES.find(({ title }) => title.startsWith('Cyclic-4'))!.system);
    await status('2 curves');
    await page.getByText('Sample points').click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await page.getByRole('tabpanel').evaluate((panel) => getComputedStyle(panel).colorScheme)).toBe(
      'dark',
    );
  });

  test('searches, moves between pages and typesets mathematics', async () => {
    await page.goto(`${host.url}getting-started.html`, { waitUntil: 'networkidle' });
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('Descend through the ranks');
    await page
      .getByRole('listbox')
      .getByRole('link', { name: /Descend through/ })
      .click();
    await page.waitForURL(`${host.url}method.html#3-descend-through-the-ranks`);
    await page.locator('mjx-container svg').first().waitFor();
    await page.getByRole('img', { name: 'Nine paths' }).evaluate((image: HTMLImageElement) => image.decode());
    await page.getByRole('link', { name: 'Polystrata', exact: true }).click();
    await status('1 curve and 1 isolated root');
  });
});
