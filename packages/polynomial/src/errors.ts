/** The base of every error that this package throws for a fault in what it was given. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** Text that cannot be read, or is past a limit, with the place of the fault. */
export class ParseError extends InputError {
  override readonly name: string = 'ParseError';
  /** The cause alone. `message` has the line and column before it. */
  readonly reason: string;
  /** The line, from 1. */
  readonly line: number;
  /** The column, from 1, in UTF-16 units as editors count them. */
  readonly column: number;
  /** How many UTF-16 units are at fault. It is 0 where something is missing. */
  readonly length: number;

  constructor(reason: string, place: { line: number; column: number; length: number }) {
    super(`line ${place.line}, column ${place.column}: ${reason}`);
    this.reason = reason;
    this.line = place.line;
    this.column = place.column;
    this.length = place.length;
  }
}

/** Arrays or JSON that do not describe a system. The message starts with the field at fault. */
export class InvalidSystemError extends InputError {
  override readonly name: string = 'InvalidSystemError';
}

/** A system that the chosen format cannot hold. */
export class ConversionError extends InputError {
  override readonly name: string = 'ConversionError';
}

/** A `ParseError` at an offset into text whose lines end in `\n`. */
export function errorAt(text: string, offset: number, length: number, reason: string): ParseError {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return new ParseError(reason, { line, column: offset - lineStart + 1, length });
}

const QUOTED_LENGTH = 40;

/** A user's text inside a message: short, and with nothing that a terminal would act on. */
export function quote(text: string): string {
  const shown = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
  const codePoint = (character: string): string =>
    `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  return `'${shown.replace(/\p{C}/gu, codePoint)}'`;
}
