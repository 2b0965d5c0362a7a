import { ZERO } from './coefficient.ts';
import { InputError, quote } from './errors.ts';
import { readBertini, writeBertini } from './formats/bertini.ts';
import { type Format, FORMATS } from './formats/format.ts';
import { readHom4ps, writeHom4ps } from './formats/hom4ps.ts';
import { readMsolve, writeMsolve } from './formats/msolve.ts';
import { readNative, writeNative } from './formats/native.ts';
import { readPhc, writePhc } from './formats/phc.ts';
import { recognize } from './formats/recognize.ts';
import type { RenameListener } from './formats/renaming.ts';
import { Lexer } from './read/lexer.ts';
import { Parser } from './read/parser.ts';
import { openSource, type Source } from './read/source.ts';
import type { Coefficient, System } from './system.ts';

/** Options of {@link parseSystem}. */
export interface ParseOptions {
  /** Read the input as this format. By default it is recognised by its content. */
  format?: Format;
}

/** Options of {@link writeSystem}. */
export interface WriteOptions {
  /** Called for each variable whose name the format cannot spell, with the name that is written instead. */
  onRename?: (from: string, to: string) => void;
}

interface Codec {
  read: (source: Source) => System;
  write: (system: System, onRename: RenameListener | undefined) => string[];
}

const CODECS: Readonly<Record<Format, Codec>> = {
  polystrata: { read: readNative, write: writeNative },
  phc: { read: readPhc, write: writePhc },
  bertini: { read: readBertini, write: writeBertini },
  hom4ps: { read: readHom4ps, write: writeHom4ps },
  msolve: { read: readMsolve, write: writeMsolve },
};

function codecOf(format: Format): Codec {
  if (FORMATS.includes(format)) return CODECS[format];
  throw new InputError(`expected one of the formats ${FORMATS.join(', ')}, got ${quote(String(format))}`);
}

/**
 * Reads a system from text, or from the bytes of a file, and expands it exactly.
 *
 * @throws {@link ParseError} with the line, column and cause, if the input is faulty or past one of the {@link LIMITS}.
 */
export function parseSystem(input: string | Uint8Array, options: ParseOptions = {}): System {
  const source = openSource(input);
  return codecOf(options.format ?? recognize(source)).read(source);
}

/**
 * The format in which {@link parseSystem} would read the input.
 *
 * @throws {@link ParseError} if the input is too large or is not text.
 */
export function detectFormat(input: string | Uint8Array): Format {
  return recognize(openSource(input));
}

/**
 * The text of a file that {@link parseSystem} reads as the same system. A variable that the format cannot
 * spell gets another name, and a comment that restores it.
 *
 * @throws {@link ConversionError} if the format cannot hold the system.
 */
export function writeSystem(
  system: System,
  format: Format = 'polystrata',
  options: WriteOptions = {},
): string {
  return `${codecOf(format).write(system, options.onRename).join('\n')}\n`;
}

/**
 * The exact value of an expression with no variables, such as `1/3`, `2.5e-3` or `(1 + 2i)^2`.
 *
 * @throws {@link ParseError}
 */
export function parseCoefficient(text: string): Coefficient {
  const lexer = new Lexer(openSource(text));
  const value = new Parser(lexer, {
    imaginary: ['i', 'I'],
    refuse: (name) => `expected a number, but found ${quote(name)}`,
  }).readSum();
  if (!lexer.atEnd()) lexer.unexpected('an operator or the end of the number');
  return value[0]?.coefficient ?? ZERO;
}
