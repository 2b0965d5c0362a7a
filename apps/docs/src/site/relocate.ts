import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join, posix } from 'node:path';
import ts from 'typescript';

/**
 * VitePress writes its base path into every file. The site is built under this stand-in, which is
 * then replaced by the folder that each file finds itself in, so one build serves at any address.
 */
export const STAND_IN_BASE = '/polystrata-base-path/';

/** `site` is the code of an expression for the site's URL. */
function relocateScript(script: string, site: string): string {
  const source = ts.createSourceFile('chunk.js', script, ts.ScriptTarget.Latest);
  const pieces: string[] = [];
  let copied = 0;
  const visit = (node: ts.Node): void => {
    const parts = ts.isTemplateExpression(node)
      ? [node.head, ...node.templateSpans.map(({ literal }) => literal)]
      : ts.isStringLiteralLike(node)
        ? [node]
        : [];
    if (parts.some(({ text }) => text.includes(STAND_IN_BASE))) {
      const replaced = `${node.getText(source)}.replaceAll("${STAND_IN_BASE}",()=>${site}.pathname)`;
      pieces.push(script.slice(copied, node.getStart(source)), replaced);
      copied = node.end;
    } else ts.forEachChild(node, visit);
  };
  visit(source);
  return pieces.join('') + script.slice(copied);
}

function relocatePage(html: string): string {
  return html
    .split(/(<script>[^]*?<\/script>)/)
    .map((part, k) =>
      k % 2 === 0
        ? part.replaceAll(STAND_IN_BASE, './')
        : `<script>${relocateScript(part.slice('<script>'.length, -'</script>'.length), 'new URL(".",location.href)')}</script>`,
    )
    .join('');
}

export function relocate(folder: string): void {
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const up = `${posix.relative(posix.dirname(file.replaceAll('\\', '/')), '.') || '.'}/`;
    const rewriters: Record<string, ((text: string) => string) | undefined> = {
      '.js': (script) => relocateScript(script, `new URL("${up}",import.meta.url)`),
      '.html': relocatePage,
      '.css': (sheet) => sheet.replaceAll(STAND_IN_BASE, up),
    };
    const rewrite = rewriters[extname(file)];
    if (rewrite === undefined) continue;
    const text = readFileSync(join(folder, file), 'utf8');
    if (text.includes(STAND_IN_BASE)) writeFileSync(join(folder, file), rewrite(text));
  }
}
