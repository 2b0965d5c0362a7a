import type { FunctionBuilder } from '../wasm/function-builder.ts';
import { element, int, real, ValueType, vector } from '../wasm/instructions.ts';
import type { Address, Int, Vector } from '../wasm/instructions.ts';
import { ModuleBuilder } from '../wasm/module-builder.ts';
import type { Callable } from '../wasm/module-builder.ts';
import { COMPLEX_BYTES, doubleArithmetic, laneSum, REAL_BYTES, timesI } from './arithmetic.ts';
import { EXTENDED_BYTES, extendedArithmetic } from './double-double.ts';
import type { ExtendedArithmetic } from './double-double.ts';
import type { NewtonKernel } from './double-kernel.ts';
import { INT_BYTES } from './layout.ts';
import type { Layout } from './layout.ts';
import { defineLinearSolver } from './linear-solve.ts';
import { notePoint } from './step-kernel.ts';

const { load, loadSplat } = vector;

/** The double kernel's twin in double-double. It reads the point with its low words, and answers in doubles. */
export interface ExtendedKernel extends NewtonKernel {
  /** The coefficients become `to + toLow + t * rates`. */
  moveLinear(realT: number, imaginaryT: number): void;
  /** The coefficients become those of the double kernel. */
  adoptCoefficients(): void;
  /** The solution becomes the scaled values. */
  evaluate(): void;
}

type Body = (f: FunctionBuilder, z: ExtendedArithmetic, index: Int) => void;

const complexAt = (array: number, index: Int): Address => element(array, index, COMPLEX_BYTES);
const extendedAt = (array: number, index: Int): Address => element(array, index, EXTENDED_BYTES);
const lookUp = (table: number, index: Int): Int => int.load(element(table, index, INT_BYTES));

function defineLoop(module: ModuleBuilder, count: number, body: Body): Callable {
  return module.define(null, [], (f) => f.loop(0, count, (index) => body(f, extendedArithmetic(f), index)));
}

/** Runs `body` over the run of indices that a table of starts gives to `owner`. */
function loopOverRun(f: FunctionBuilder, starts: number, owner: Int, body: (index: Int) => void): void {
  f.loop(lookUp(starts, owner), lookUp(starts + INT_BYTES, owner), body);
}

function writeTables({ supports, program, at }: Layout, { buffer }: WebAssembly.Memory): void {
  const write = (table: number, values: ArrayLike<number>): void => new Int32Array(buffer, table).set(values);
  const powers = program.powersOfTerm.flat();
  const powerStarts = [0];
  for (const each of program.powersOfTerm)
    powerStarts.push(powerStarts[powerStarts.length - 1] + each.length);
  write(at.termStarts, supports.termStarts);
  write(at.slotOfTerm, program.slotOfTerm);
  write(at.productFactors, program.products.flat());
  write(at.powerStarts, powerStarts);
  write(
    at.powerVariables,
    powers.map((power) => power[0]),
  );
  new Float64Array(buffer, at.powerExponents).set(powers.map((power) => power[1]));
  new Float64Array(buffer, at.extendedMonomials)[0] = 1;
}

function defineMonomials(module: ModuleBuilder, { n, at, program }: Layout): Callable {
  const slot = (index: Int): Address => extendedAt(at.extendedMonomials, index);
  const unknowns = defineLoop(module, n, (f, z, j) => {
    const scale = f.hold(loadSplat(element(at.pointScale, j, REAL_BYTES)));
    const [high, low] = [at.point, at.pointLow].map((array) => f.hold(load(complexAt(array, j))));
    z.store(slot(int.add(j, 1)), z.scaled({ high, low }, scale));
  });
  const inverses = module.defineInPieces(program.inverted.length, (f, k) => {
    const z = extendedArithmetic(f);
    z.store(slot(n + 1 + k), z.reciprocal(z.load(slot(program.inverted[k] + 1))));
  });
  const products = defineLoop(module, program.products.length, (_, z, k) => {
    const [left, right] = [0, INT_BYTES].map((side) =>
      z.load(slot(lookUp(at.productFactors + side, int.times(k, 2)))),
    );
    z.store(slot(int.add(k, program.firstProduct)), z.times(z.factor(left), right));
  });
  return () => [unknowns(), inverses(), products()];
}

/** Loops over tables: written out, double-double code would take longer to compile than to run. */
export function compileExtendedKernel(
  layout: Layout,
  memory: WebAssembly.Memory,
  fused: boolean,
): ExtendedKernel {
  const { n, terms, at } = layout;
  writeTables(layout, memory);
  const module = new ModuleBuilder(fused);
  const monomialOf = (term: Int): Address => extendedAt(at.extendedMonomials, lookUp(at.slotOfTerm, term));
  const rowSize = (row: Int): Address => element(at.rowSizes, row, REAL_BYTES);
  const rowScale = (f: FunctionBuilder, row: Int): Vector =>
    f.hold(vector.divide(f.constant(1), loadSplat(rowSize(row))));

  const monomials = defineMonomials(module, layout);
  const values = defineLoop(module, n, (f, z, row) => {
    const [high, low] = [f.variable(f.constant(0)), f.variable(f.constant(0))];
    const sum = { high: high.value, low: low.value };
    const size = f.variable(
      vector.multiply(loadSplat(element(at.rowFloors, row, REAL_BYTES)), f.constant(1, 0)),
    );
    loopOverRun(f, at.termStarts, row, (term) => {
      const value = z.times(
        z.factor(z.load(extendedAt(at.extendedCoefficients, term))),
        z.load(monomialOf(term)),
      );
      z.store(extendedAt(at.extendedTerms, term), value);
      const next = z.sum(sum, value);
      high.set(next.high);
      low.set(next.low);
      size.set(vector.add(size.value, vector.abs(value.high)));
    });
    f.emit(real.store(rowSize(row), real.firstOf(laneSum(f, size.value))));
    const value = z.scaled(sum, rowScale(f, row));
    z.store(extendedAt(at.extendedSolution, row), value);
    f.emit(vector.store(complexAt(at.values, row), value.high));
  });

  const jacobian = defineLoop(module, n, (f, z, row) => {
    const entry = (j: Int): Address =>
      element(element(at.extendedMatrix, row, n * EXTENDED_BYTES), j, EXTENDED_BYTES);
    const scale = rowScale(f, row);
    f.loop(0, n, (j) => z.store(entry(j), z.exact(f.constant(0))));
    loopOverRun(f, at.termStarts, row, (term) => {
      const value = z.scaled(z.load(extendedAt(at.extendedTerms, term)), scale);
      loopOverRun(f, at.powerStarts, term, (power) => {
        const exponent = f.hold(loadSplat(element(at.powerExponents, power, REAL_BYTES)));
        const place = entry(lookUp(at.powerVariables, power));
        z.store(place, z.sum(z.load(place), z.scaled(value, exponent)));
      });
    });
  });

  // The rates are a generic perturbation, so their sum does not cancel and doubles do.
  const rates = defineLoop(module, n, (f, z, row) => {
    const plain = doubleArithmetic(f);
    const sum = f.variable(f.constant(0));
    loopOverRun(f, at.termStarts, row, (term) => {
      const value = plain.times(
        plain.factor(plain.load(complexAt(at.rates, term))),
        plain.load(monomialOf(term)),
      );
      sum.set(vector.add(sum.value, value));
    });
    z.store(extendedAt(at.extendedSolution, row), z.exact(vector.multiply(sum.value, rowScale(f, row))));
  });

  const widen = (source: number, target: number, count: number): Callable =>
    defineLoop(module, count, (_, z, k) =>
      z.store(extendedAt(target, k), z.exact(load(complexAt(source, k)))),
    );
  const widenSolution = widen(at.solution, at.extendedSolution, n);
  const widenCoefficients = widen(at.coefficients, at.extendedCoefficients, terms);
  const roundSolution = defineLoop(module, n, (f, _, j) =>
    f.emit(vector.store(complexAt(at.solution, j), load(extendedAt(at.extendedSolution, j)))),
  );
  const { factor, solve } = defineLinearSolver(
    module,
    { n, matrix: at.extendedMatrix, pivots: at.pivots, solution: at.extendedSolution, unrolled: false },
    extendedArithmetic,
  );

  module.define('moveLinear', [ValueType.real, ValueType.real], (f) => {
    const z = extendedArithmetic(f);
    const [realT, imaginaryT] = f.parameters.map((parameter) => f.hold(vector.splat(parameter)));
    f.loop(0, terms, (term) => {
      const [high, low, rate] = [at.to, at.toLow, at.rates].map((array) =>
        f.hold(load(complexAt(array, term))),
      );
      const shift = f.multiplyAdd(imaginaryT, timesI(f, rate), vector.multiply(realT, rate));
      z.store(extendedAt(at.extendedCoefficients, term), z.sum({ high, low }, z.exact(shift)));
    });
  });
  module.define('adoptCoefficients', [], (f) => f.emit(widenCoefficients()));
  module.define('evaluate', [], (f) => f.emit([monomials(), values(), roundSolution()]));
  module.define('newton', [], (f) => {
    notePoint(f, layout);
    f.emit([monomials(), values(), jacobian(), factor(), solve(), roundSolution()]);
  });
  module.define('solveForRates', [], (f) => f.emit([rates(), solve(), roundSolution()]));
  module.define('solve', [], (f) => f.emit([widenSolution(), solve(), roundSolution()]));
  return module.instantiate(memory);
}
