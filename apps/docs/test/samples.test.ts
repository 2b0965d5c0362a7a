import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listPages, ROOT, SITE } from '../src/site/repository.ts';
import { run, scratchFolder } from './environment.ts';
import { codeBlocks } from './markdown.ts';

// Samples and commands run against the build, as a reader's would.

const folder = scratchFolder();
symlinkSync(join(SITE, 'node_modules'), join(folder, 'node_modules'));
symlinkSync(join(ROOT, 'docs'), join(folder, 'docs'));

const squeezed = (text: string) => text.replace(/\s/g, '');
const linesOf = (text: string) => text.split('\n').map(squeezed);

describe('code samples', () => {
  const samples = [...listPages(), 'README.md']
    .filter((file) => existsSync(join(ROOT, file)))
    .flatMap(codeBlocks)
    .filter(({ language }) => ['ts', 'typescript'].includes(language))
    .map((block) => ({ ...block, file: `${block.place.replace(/\W/g, '-')}.mts` }));
  for (const { file, code } of samples) writeFileSync(join(folder, file), code);

  test('have the right types', () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2023',
      module: 'nodenext',
      types: ['node'],
      typeRoots: [join(ROOT, 'node_modules/@types')],
    };
    const files = samples.map(({ file }) => file);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    expect(run(join(ROOT, 'node_modules/.bin/tsc'), [], folder)).toBe('');
  });

  test.each(samples.map((sample) => [sample.place, sample]))(
    '%s prints what its arrows say',
    (_, { file, code }) => {
      const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, text]) => squeezed(text));
      const printed = run(process.execPath, [file], folder);
      // Node wraps a long value, so one arrow may stand for several lines.
      const lines = linesOf(printed);
      const runs = lines.flatMap((_, first) =>
        lines.slice(first, first + 30).map((_, k) => lines.slice(first, first + k + 1).join('')),
      );
      expect(
        promised.filter((text) => !runs.includes(text)),
        printed,
      ).toEqual([]);
    },
  );
});

describe('commands', () => {
  const bin = join(folder, 'bin');
  mkdirSync(bin);
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${join(ROOT, 'apps/cli/dist/polystrata.js')}" "$@"\n`;
  writeFileSync(join(bin, 'polystrata'), launcher, { mode: 0o755 });
  const commands = ['getting-started', 'paper-examples']
    .flatMap((page) => codeBlocks(`docs/${page}.md`))
    .filter(({ language, code }) => language === 'sh' && /(^|\| )polystrata /m.test(code));

  test.each(commands.map((block) => [block.place, block]))(
    '%s prints the lines shown',
    (_, { code, output }) => {
      const printed = run('sh', ['-ec', code], folder, { PATH: bin + delimiter + process.env.PATH });
      const shown = linesOf(output ?? '').filter((line) => line !== '…');
      expect(printed).not.toBe('');
      expect(
        shown.filter((line) => !linesOf(printed).includes(line)),
        printed,
      ).toEqual([]);
    },
  );
});
