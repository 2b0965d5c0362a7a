import { IMAGINARY_UNIT, ONE } from '../coefficient.ts';
import { quote } from '../errors.ts';
import { LIMITS, limitOf } from '../limits.ts';
import { constantExpansion, type Expansion } from './expander.ts';
import type { Lexer, Token } from './lexer.ts';

/** What a format says about names. */
export interface NameRules {
  /** The names of the imaginary unit, unless they are declared as something else. */
  readonly imaginary: readonly string[];
  /** Why a name that has no meaning yet is an error. Without a reason, it becomes the next variable. */
  readonly refuse: (name: string) => string | undefined;
}

const FUNCTION = /^(?:(?:a|arc)?(?:sin|cos|tan|cot)h?|exp|log|log2|log10|ln|sqrt|cbrt|abs|conj|conjugate)$/i;

/** Whether a name is that of a common function which is no polynomial. */
export const isFunctionName = (name: string): boolean => FUNCTION.test(name);

/** Why `name(…)` cannot be read. */
export const notPolynomial = (name: string): string =>
  `the function ${quote(name)} is not supported; the equations must be polynomials`;

/** The meanings of names: variables in their order, defined values and the imaginary unit. */
export class Scope {
  readonly variables: string[] = [];
  readonly #lexer: Lexer;
  readonly #rules: NameRules;
  readonly #values: Map<string, Expansion> = new Map();
  readonly #declared: Set<string> = new Set();

  constructor(lexer: Lexer, rules: NameRules) {
    this.#lexer = lexer;
    this.#rules = rules;
  }

  get hasImaginaryUnit(): boolean {
    return this.#rules.imaginary.length > 0;
  }

  /** Whether the name was given its meaning by a declaration or by the format, not by being used. */
  isDeclared(name: string): boolean {
    return this.#declared.has(name) || this.#rules.imaginary.includes(name);
  }

  declareVariable(name: Token): void {
    if (this.#values.has(name.text)) this.#lexer.fail(name, `${quote(name.text)} is declared twice`);
    this.#declared.add(name.text);
    this.#addVariable(name);
  }

  define(name: Token, value: Expansion): void {
    this.#declared.add(name.text);
    this.#values.set(name.text, value);
  }

  valueOf(name: Token): Expansion {
    const known = this.#values.get(name.text);
    if (known) return known;
    if (this.#rules.imaginary.includes(name.text)) return constantExpansion(IMAGINARY_UNIT);
    const reason = this.#rules.refuse(name.text);
    if (reason !== undefined) this.#lexer.fail(name, reason);
    return this.#addVariable(name);
  }

  #addVariable(name: Token): Expansion {
    if (this.variables.length === LIMITS.variables) {
      this.#lexer.fail(name, `the system has more variables than ${limitOf('variables')}`);
    }
    const value = [{ powers: [this.variables.length, 1], coefficient: ONE }];
    this.variables.push(name.text);
    this.#values.set(name.text, value);
    return value;
  }
}
