import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mixedSubdivision, mixedVolume, normalizedVolume, regularTriangulation } from '@polystrata/polytope';
import * as fc from 'fast-check';
import { expect, test, type TestContext } from 'vitest';
import { runs, support, system } from './arbitraries.ts';
import { distinct, type Points, totalVolume } from './families.ts';

function need(program: string, context: TestContext) {
  if (!spawnSync(program, ['--version'], { input: '' }).error) return;
  if (process.env.CI) throw new Error(`${program} is not installed`);
  context.skip(`${program} is not installed`);
}

function normalizVolume(points: Points, folder: string) {
  const n = points[0].length;
  const rows = points.map((point) => point.join(' ')).join('\n');
  writeFileSync(
    join(folder, 'p.in'),
    `amb_space ${n + 1}\npolytope ${points.length}\n${rows}\nMultiplicity\n`,
  );
  execFileSync('normaliz', ['-x=1', 'p'], { cwd: folder });
  const report = readFileSync(join(folder, 'p.out'), 'utf8');
  const field = (name: string) => BigInt(new RegExp(`^${name} = (\\d+)`, 'm').exec(report)![1]);
  return field('rank') === BigInt(n + 1) ? field('multiplicity') : 0n;
}

function gfanMixedVolume(supports: Points[]) {
  const names = [...'abcdefgh'].slice(0, supports.length);
  const polynomials = supports.map((points) =>
    distinct(points)
      .map((point) => point.map((exponent, axis) => `${names[axis]}^${exponent + 4}`).join('*'))
      .join('+'),
  );
  const input = `Q[${names.join()}]{${polynomials.join()}}`;
  return BigInt(execFileSync('gfan', ['_mixedvolume'], { input, encoding: 'utf8', stdio: 'pipe' }).trim());
}

test('volumes agree with normaliz on 100 random supports', { timeout: 120_000 }, async (context) => {
  need('normaliz', context);
  const folder = mkdtempSync(join(tmpdir(), 'polystrata-normaliz-'));
  context.onTestFinished(() => rmSync(folder, { recursive: true }));
  const supports = fc.integer({ min: 1, max: 8 }).chain((n) => support(n, n + 1, 2 * n + 8));
  const seen = { flat: 0, dimensions: new Set() };
  await fc.assert(
    fc.property(supports, fc.nat(), (points, seed) => {
      const expected = normalizVolume(points, folder);
      expect(normalizedVolume(points)).toBe(expected);
      expect(totalVolume(regularTriangulation(points, { seed }))).toBe(expected);
      if (expected === 0n) seen.flat++;
      else seen.dimensions.add(points[0].length);
    }),
    runs(100),
  );
  expect(seen.flat).toBeGreaterThan(0);
  expect(seen.dimensions.size).toBe(8);
});

test('mixed volumes agree with gfan on 100 random systems', { timeout: 120_000 }, async (context) => {
  need('gfan', context);
  let zeros = 0;
  await fc.assert(
    fc.property(system(7), fc.nat(), (supports, seed) => {
      const expected = gfanMixedVolume(supports);
      expect(mixedVolume(supports)).toBe(expected);
      expect(totalVolume(mixedSubdivision(supports, { seed }))).toBe(expected);
      if (expected === 0n) zeros++;
    }),
    runs(100),
  );
  expect(zeros).toBeGreaterThan(0);
  expect(zeros).toBeLessThan(30);
});
