import type { MarkdownRenderer } from 'vitepress';
import { PLAYGROUND_MARK } from './pages.ts';

/** The only tags that reach a page: the reference's anchors and line breaks. */
const KEPT_TAG = /^(<a id="[\w$-]+">|<\/a>|<br ?\/?>)$/;

/** The anchor that a git host gives a heading, so that one link serves both there and here. */
export function slugify(heading: string): string {
  return heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

/** Pages are plain Markdown, but VitePress compiles them as Vue templates: `<T>` and `{{` must stay text. */
export function keepTextPlain(markdown: MarkdownRenderer): void {
  const { rules } = markdown.renderer;
  const { escapeHtml } = markdown.utils;
  for (const name of ['text', 'code_inline'] as const) {
    const render = rules[name]!;
    rules[name] = (...parts) => render(...parts).replaceAll('{{', '&#123;&#123;');
  }
  rules.html_inline = (tokens, k) => {
    const { content } = tokens[k];
    return KEPT_TAG.test(content) ? content : escapeHtml(content);
  };
  rules.html_block = (tokens, k) => {
    const content = tokens[k].content.trim();
    if (content === PLAYGROUND_MARK) return '<Playground />';
    return content.startsWith('<!--') ? '' : `<p v-pre>${escapeHtml(content)}</p>`;
  };
}
