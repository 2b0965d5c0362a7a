import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseSystem, toComplex, writeSystem } from '@polystrata/polynomial';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { systems } from './support.ts';

const missing = spawnSync('phc', ['--version']).error !== undefined && !process.env.CI;
if (missing) console.warn('phc is not installed: skipping the tests against PHCpack');

/** The output file of `phc OPTION`. */
function phc(option, input) {
  const folder = mkdtempSync(join(tmpdir(), 'polystrata-phc-'));
  try {
    writeFileSync(join(folder, 'in'), input);
    const run = spawnSync('phc', [option, 'in', 'out'], { cwd: folder, timeout: 20_000, encoding: 'utf8' });
    if (run.error) throw run.error;
    return readFileSync(join(folder, 'out'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Has PHCpack print the variables and polynomials as it understood them, and compares. */
function expectUnderstood(system) {
  const renamed = new Map();
  const text = writeSystem(system, 'phc', { onRename: (from, to) => renamed.set(from, to) });
  const [, symbols, printed] = phc('-g', text).split(
    /The symbols of the variables :|The polynomials parsed.*:/,
  );
  const names = symbols.trim().split(/\s+/);
  expect(names).toEqual(system.variables.map((name) => renamed.get(name) ?? name));

  const zeros = names.map((name) => `0*${name}`).join('+');
  const echo = parseSystem(`${system.equations.length + 1}\n${zeros};${printed}`).equations.slice(1);
  system.equations.forEach(({ terms }, index) => {
    expect(echo[index].terms.map((term) => term.exponents)).toEqual(terms.map((term) => term.exponents));
    terms.forEach(({ coefficient }, k) => {
      const [ours, theirs] = [toComplex(coefficient), toComplex(echo[index].terms[k].coefficient)];
      expect(Math.hypot(ours[0] - theirs[0], ours[1] - theirs[1])).toBeLessThan(1e-13 * Math.hypot(...ours));
    });
  });
}

describe.skipIf(missing)('PHCpack', () => {
  test('understands the names, order and numbers of random systems', async () => {
    await fc.assert(fc.property(systems(), expectUnderstood), { seed: 2, numRuns: 30 });
  });

  test('understands long, large and small numbers', () => {
    expectUnderstood(parseSystem('3^60*x^4 + 1.234e-27*x^3 + 3^900/7^500*x^2 + 1e-300*x - 1e300/3'));
  });

  test('solves a system whose variables it has to be given other names for', () => {
    const output = phc('-b', writeSystem(parseSystem('variables i, e\ne^2 + i^2 = 5\ne*i = 2'), 'phc'));
    expect(output).toMatch(/Number of real solutions\s*: 4/);
  });
});
