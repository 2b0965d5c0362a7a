import { quote } from '../errors.ts';
import { Lexer } from '../read/lexer.ts';
import { Parser } from '../read/parser.ts';
import { isFunctionName, notPolynomial } from '../read/scope.ts';
import { type Source, withoutComments } from '../read/source.ts';
import type { Polynomial, System } from '../system.ts';
import { writeShortest } from '../write/number.ts';
import { joinTerms, type Notation, writeTerms } from '../write/polynomial.ts';

const CLOSING: Readonly<Record<string, string>> = { '[': ']', '{': '}', '(': ')' };

const isKeyword = (name: string): boolean => name.toLowerCase() === 'variables';

/** Names that would be taken for unknowns though they almost surely mean something else. */
function suspiciousName(name: string): string | undefined {
  if (isKeyword(name)) return "there can be only one 'variables' line, and it comes before the equations";
  if (isFunctionName(name)) return notPolynomial(name);
  if (!/^(?:pi|Pi|PI|π|NaN|nan|Inf|inf|Infinity)$/.test(name)) return undefined;
  return `${quote(name)} is not a rational number; write a decimal, or declare it in a 'variables' line`;
}

function readDeclaration(lexer: Lexer, parser: Parser): void {
  lexer.advance();
  if (!lexer.take(':')) lexer.take('=');
  if (lexer.token.startsLine && lexer.previous.kind === 'name') lexer.unexpected("names after 'variables'");
  do parser.scope.declareVariable(lexer.name());
  while (lexer.take(',') || (lexer.token.kind === 'name' && !lexer.token.startsLine));
  if (!lexer.take(';') && !lexer.atEnd() && !lexer.token.startsLine) lexer.unexpected("',' or a new line");
}

/** Whether the rest of the input is one pair of brackets, as opposed to `(x + 1)*(x - 1)`. */
function atList({ token, source: { text } }: Lexer): boolean {
  if (token.kind !== 'symbol' || !(token.text in CLOSING)) return false;
  if (token.text === '{') return true;
  let depth = 0;
  for (let offset = token.start; offset < text.length; offset++) {
    if ('(['.includes(text[offset])) depth++;
    else if (')]'.includes(text[offset]) && --depth === 0) return !/[^\s;]/.test(text.slice(offset + 1));
    else if (text[offset] === ',' && depth === 1) return true;
  }
  return false;
}

function readList(lexer: Lexer, parser: Parser): void {
  const opening = lexer.advance();
  const closing = CLOSING[opening.text];
  while (!lexer.take(closing)) {
    if (lexer.atEnd()) lexer.fail(opening, `this ${quote(opening.text)} is never closed`);
    parser.readEquation();
    const separated = lexer.take(',') || lexer.take(';');
    if (!separated && !lexer.at(closing) && !lexer.atEnd())
      lexer.unexpected(`an operator, ',' or '${closing}'`);
  }
  while (lexer.take(';'));
  if (!lexer.atEnd()) lexer.unexpected('nothing after the list of equations');
}

function takeComma(lexer: Lexer): boolean {
  const { token, source } = lexer;
  if (lexer.at(',') && /^\d,\d$/.test(source.text.slice(token.start - 1, token.end + 1))) {
    lexer.fail(
      token,
      "a comma between digits is ambiguous; write decimals with '.', and a space between equations",
    );
  }
  return lexer.take(',');
}

function readEquations(lexer: Lexer, parser: Parser): void {
  parser.lineEndsSeparate = !lexer.source.text.includes(';');
  while (!lexer.atEnd()) {
    if (lexer.take(';')) continue;
    parser.readEquation();
    const lineEnded = parser.lineEndsSeparate && lexer.token.startsLine;
    if (!takeComma(lexer) && !lineEnded && !lexer.at(';') && !lexer.atEnd()) {
      lexer.unexpected('an operator or the end of the equation');
    }
  }
}

/** Reads Polystrata's own syntax. */
export function readNative(source: Source): System {
  const lexer = new Lexer(withoutComments(source, '#'));
  const declares = lexer.token.kind === 'name' && isKeyword(lexer.token.text);
  const parser = new Parser(lexer, {
    imaginary: ['i', 'I'],
    refuse: (name) =>
      suspiciousName(name) ?? (declares ? `${quote(name)} is not in the 'variables' line` : undefined),
  });
  if (declares) readDeclaration(lexer, parser);
  if (atList(lexer)) readList(lexer, parser);
  else readEquations(lexer, parser);
  // The other formats have no implicit products, so there `2e-1` can only be a number.
  parser.juxtaposition.refuseLookalikes();
  return parser.finish();
}

function notationFor(variables: readonly string[]): Notation {
  const imaginaryUnit = ['i', 'I'].find((name) => !variables.includes(name)) ?? 'sqrt(-1)';
  return { variables, imaginaryUnit, number: writeShortest };
}

/** One polynomial on one line, in Polystrata's own syntax. */
export function writePolynomial(polynomial: Polynomial, variables: readonly string[]): string {
  return joinTerms(writeTerms(polynomial, notationFor(variables)), Infinity);
}

/** The lines of a system in Polystrata's own syntax. */
export function writeNative({ variables, equations }: System): string[] {
  const notation = notationFor(variables);
  return [
    `variables ${variables.join(', ')}`,
    ...equations.map((equation) => joinTerms(writeTerms(equation, notation))),
  ];
}
