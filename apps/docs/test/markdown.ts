import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../src/site/repository.ts';

export interface Block {
  /** The file and line, for a test's name. */
  place: string;
  language: string;
  code: string;
  /** A `text` block that follows with nothing between. */
  output: string | undefined;
}

export function codeBlocks(file: string): Block[] {
  const markdown = readFileSync(join(ROOT, file), 'utf8').replaceAll('\r\n', '\n');
  return [...markdown.matchAll(/^ *```(\w*).*\n([^]*?)^ *```$/gm)].map((match) => ({
    place: `${file}:${markdown.slice(0, match.index).split('\n').length}`,
    language: match[1],
    code: match[2],
    output: /^\s*```text\n([^]*?)\n```/.exec(markdown.slice(match.index + match[0].length))?.[1],
  }));
}
