/** f32, or unevaluated sums of two f32s, which carry about 44 bits. */
export type Precision = 'single' | 'twoFloat';

/** Repeats a statement for j from 0 to `count` - 1. */
type Repeat = (count: number, statement: string) => string;

const unrolled: Repeat = (count, statement) =>
  Array.from({ length: count }, (_, j) => `{ const j = ${j}u; ${statement} }`).join('\n');

/** Compilers unroll any loop whose bound they know, so it is hidden. */
const looped: Repeat = (count, statement) =>
  `for (var j = 0u; j < ${count}u + hiddenZero; j++) { ${statement} }`;

/** Unrolled, a row stays in registers. Two-float operations are too long for that to compile quickly. */
export const REPEAT: Record<Precision, Repeat> = { single: unrolled, twoFloat: looped };
