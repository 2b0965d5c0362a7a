import { collect } from '../arithmetic.ts';
import { IMAGINARY_UNIT } from '../coefficient.ts';
import { quote } from '../errors.ts';
import { LIMITS, limitOf, sizeProblem } from '../limits.ts';
import type { System, Term } from '../system.ts';
import { constantExpansion, Expander, type Expansion, type SparseTerm, type Sum } from './expander.ts';
import { Juxtaposition } from './juxtaposition.ts';
import type { Lexer, Token } from './lexer.ts';
import { isFunctionName, type NameRules, notPolynomial, Scope } from './scope.ts';
import type { Span } from './source.ts';

/**
 * The expressions that all formats share, expanded as they are read, and the system that they add up to.
 *
 *     equation = sum ['=' sum]
 *     sum      = product {('+' | '-') product}
 *     product  = signed {('*' | '/') signed | power}
 *     signed   = {'+' | '-'} power
 *     power    = atom ['^' signed | superscript]
 *     atom     = number | name | '(' sum ')' | '[' sum ']' | 'pow' '(' sum ',' sum ')'
 */
export class Parser {
  readonly scope: Scope;
  readonly juxtaposition: Juxtaposition;
  /** Whether a line end closes an equation, unless it is inside brackets or follows an operator. */
  lineEndsSeparate: boolean = false;
  readonly #lexer: Lexer;
  readonly #expander: Expander;
  readonly #equations: Expansion[] = [];
  /** The last token of the latest exponent. */
  #exponentEnd: Token | undefined;
  #terms: number = 0;
  #nesting: number = 0;
  #openBrackets: number = 0;

  constructor(lexer: Lexer, rules: NameRules) {
    this.#lexer = lexer;
    this.scope = new Scope(lexer, rules);
    this.#expander = new Expander(lexer);
    this.juxtaposition = new Juxtaposition(lexer, this.scope);
  }

  /** Reads an equation into the system. */
  readEquation(): void {
    const first = this.#lexer.token;
    let value = this.readSum();
    if (this.#take('=')) {
      const sign = this.#lexer.previous;
      const difference: Sum = new Map();
      this.#expander.addTo(difference, value, sign);
      this.#expander.addTo(difference, this.#expander.negate(this.readSum(), sign), sign);
      value = [...difference.values()];
    }
    this.addEquation(value, first);
  }

  addEquation(value: Expansion, at: Span): void {
    if (this.#equations.push(value) > LIMITS.equations) {
      this.#lexer.fail(at, `the system has more equations than ${limitOf('equations')}`);
    }
    this.#terms += value.length;
    this.#checkSize(at);
  }

  /** The system of the equations read so far. */
  finish(): System {
    const { variables } = this.scope;
    const end = { start: this.#lexer.previous.end, end: this.#lexer.previous.end };
    this.juxtaposition.refuseCalls();
    if (this.#equations.length === 0) this.#lexer.fail(end, 'the input has no equations');
    if (variables.length === 0) this.#lexer.fail(end, 'the equations have no variables');
    this.#checkSize(end);
    const zeros = variables.map(() => 0);
    const dense = ({ powers, coefficient }: SparseTerm): Term => {
      const exponents = zeros.slice();
      for (let k = 0; k < powers.length; k += 2) exponents[powers[k]] = powers[k + 1];
      return { exponents, coefficient };
    };
    return { variables, equations: this.#equations.map((terms) => collect(terms.map(dense))) };
  }

  readSum(): Expansion {
    const start = this.#lexer.token;
    const first = this.#product();
    if (!this.#at('+') && !this.#at('-')) return first;
    const sum: Sum = new Map();
    this.#expander.addTo(sum, first, start);
    while (this.#at('+') || this.#at('-')) {
      const sign = this.#lexer.token;
      this.#expander.addTo(sum, this.#product(), sign);
    }
    return [...sum.values()];
  }

  #product(): Expansion {
    const lexer = this.#lexer;
    const first = lexer.token;
    let value = this.#signed();
    // Single terms wait, to be multiplied with one another before they meet a long polynomial.
    const monomials: SparseTerm[] = [];
    for (let afterDivision = false; ;) {
      const { previous, token } = lexer;
      let factor: Expansion;
      if (this.#take('*')) {
        factor = this.#signed();
        afterDivision = false;
      } else if (this.#take('/')) {
        const divisor = lexer.token;
        factor = this.#expander.invert(this.#signed(), this.#since(divisor));
        // A fraction such as 1/2 is one number, so `1/2x` is half of x.
        const isNumber = divisor.kind === 'number' && lexer.previous === divisor;
        afterDivision = !(isNumber && previous.kind === 'number' && previous !== this.#exponentEnd);
      } else if (this.#atOperand()) {
        this.juxtaposition.check();
        if (afterDivision)
          lexer.fail(token, "it is unclear whether this multiplies or divides; write '*' or brackets");
        factor = this.#power();
      } else break;
      if (factor.length === 1) monomials.push(factor[0]);
      else value = this.#expander.multiply(value, factor, token);
    }
    if (monomials.length === 0) return value;
    const whole = this.#since(first);
    return this.#expander.multiply(value, [this.#expander.multiplyAll(monomials, whole)], whole);
  }

  #signed(): Expansion {
    const first = this.#lexer.token;
    let negative = false;
    while (this.#lexer.at('+') || this.#lexer.at('-')) {
      if (this.#lexer.advance().text === '-') negative = !negative;
    }
    const value = this.#power();
    return negative ? this.#expander.negate(value, first) : value;
  }

  #power(): Expansion {
    const lexer = this.#lexer;
    const base = this.#atom();
    const { token } = lexer;
    if (token.kind === 'superscript' && !token.startsLine) {
      lexer.advance();
      const size = this.#expander.number(token.text.replace(/^[+-]/, ''), token);
      return this.#raise(base, token.text[0] === '-' ? this.#expander.negate(size, token) : size, token);
    }
    if (!this.#take('^')) return base;
    const first = lexer.token;
    this.#descend(token);
    const exponent = this.#signed();
    this.#nesting--;
    this.#exponentEnd = lexer.previous;
    return this.#raise(base, exponent, this.#since(first));
  }

  #raise(base: Expansion, exponent: Expansion, at: Span): Expansion {
    if (exponent.length === 0) return this.#expander.power(base, 0, at);
    if (exponent.some(({ powers }) => powers.length > 0)) {
      this.#lexer.fail(at, 'an exponent must be an integer, with no variable in it');
    }
    const { re, im } = exponent[0].coefficient;
    if (re.d !== 1n || im.n !== 0n) this.#lexer.fail(at, 'an exponent must be an integer');
    if (re.n > LIMITS.exponent) this.#lexer.fail(at, `this exponent is past ${limitOf('exponent')}`);
    return this.#expander.power(base, Number(re.s * re.n), at);
  }

  #atom(): Expansion {
    const lexer = this.#lexer;
    const { token } = lexer;
    if (token.kind === 'number') {
      this.juxtaposition.noteNumber(token);
      return this.#expander.number(lexer.advance().text, token);
    }
    if (token.kind === 'name') return this.#named(lexer.name());
    if (!lexer.at('(') && !lexer.at('[')) lexer.unexpected("a number, a name or '('");
    this.#open();
    const value = this.readSum();
    this.#close(token);
    return value;
  }

  #named(name: Token): Expansion {
    const lexer = this.#lexer;
    const beforeBracket = this.#at('(') || this.#at('[');
    if (
      name.text === 'sqrt' &&
      this.scope.hasImaginaryUnit &&
      lexer.source.text.startsWith('(-1)', name.end)
    ) {
      while (lexer.advance().text !== ')');
      return constantExpansion(IMAGINARY_UNIT);
    }
    if (beforeBracket && !this.scope.isDeclared(name.text)) {
      if (name.text === 'pow') return this.#powCall();
      if (isFunctionName(name.text)) lexer.fail(name, notPolynomial(name.text));
    }
    this.juxtaposition.noteName(name, beforeBracket);
    return this.scope.valueOf(name);
  }

  #powCall(): Expansion {
    const opening = this.#open();
    const base = this.readSum();
    this.#lexer.expect(',', "',' and the exponent of 'pow'");
    const first = this.#lexer.token;
    const value = this.#raise(base, this.readSum(), this.#since(first));
    this.#close(opening);
    return value;
  }

  #open(): Token {
    this.#descend(this.#lexer.token);
    this.#openBrackets++;
    return this.#lexer.advance();
  }

  #close(opening: Token): void {
    const lexer = this.#lexer;
    const closing = opening.text === '(' ? ')' : ']';
    if (lexer.atEnd() || lexer.at(';')) lexer.fail(opening, `this ${quote(opening.text)} is never closed`);
    if (lexer.at(',')) this.juxtaposition.refuseCalls();
    lexer.expect(closing, `an operator or '${closing}'`);
    this.#openBrackets--;
    this.#nesting--;
  }

  #descend(at: Span): void {
    if (++this.#nesting <= LIMITS.nesting) return;
    this.#lexer.fail(at, `brackets and exponents are nested deeper than ${limitOf('nesting')}`);
  }

  #checkSize(at: Span): void {
    const problem = sizeProblem(this.#terms, this.scope.variables.length);
    if (problem !== undefined) this.#lexer.fail(at, problem);
  }

  #since(first: Span): Span {
    return { start: first.start, end: this.#lexer.previous.end };
  }

  #equationGoesOn(): boolean {
    return !(this.lineEndsSeparate && this.#openBrackets === 0 && this.#lexer.token.startsLine);
  }

  #at(symbol: string): boolean {
    return this.#lexer.at(symbol) && this.#equationGoesOn();
  }

  #take(symbol: string): boolean {
    return this.#equationGoesOn() && this.#lexer.take(symbol);
  }

  #atOperand(): boolean {
    const { kind } = this.#lexer.token;
    return (
      ((kind === 'number' || kind === 'name') && this.#equationGoesOn()) || this.#at('(') || this.#at('[')
    );
  }
}
