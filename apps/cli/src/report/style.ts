import { STDOUT, terminal } from '../streams.ts';

type Paint = (text: string) => string;

export interface Style {
  readonly width: number;
  readonly answer: Paint;
  readonly warning: Paint;
  readonly heading: Paint;
  readonly quiet: Paint;
}

/** For files and pipes: no colour, and a width that does not depend on the window. */
export const PLAIN: Style = { width: 110, answer: String, warning: String, heading: String, quiet: String };

export async function styleOfStandardOutput(): Promise<Style> {
  const stream = terminal(STDOUT);
  if (!stream) return PLAIN;
  const { createColors } = (await import('picocolors')).default;
  const { bold, dim, green, yellow } = createColors(!process.env.NO_COLOR && process.env.TERM !== 'dumb');
  return {
    width: stream.columns || PLAIN.width,
    answer: (text) => bold(green(text)),
    warning: (text) => bold(yellow(text)),
    heading: bold,
    quiet: dim,
  };
}
