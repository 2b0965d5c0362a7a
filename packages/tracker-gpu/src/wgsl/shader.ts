import { arithmetic } from './arithmetic.ts';
import type { Precision } from './repeat.ts';
import { layout } from './layout.ts';
import { linearize, loopPasses } from './linearize.ts';
import { stepper } from './stepper.ts';

/** llvmpipe silently leaves every loop once an invocation has made 65,535 passes through them. */
export const LOOP_BUDGET = 60_000;

/** The most unknowns whose matrix fits in the 8 kB of private memory that WGSL promises. */
export const MAX_VARIABLES = { single: 28, twoFloat: 20 } as const;

/** How many evaluations one invocation may make; 0 if the system is too large for this precision. */
export function evaluationLimit(precision: Precision, variables: number, terms: number): number {
  if (variables > MAX_VARIABLES[precision]) return 0;
  return Math.floor(LOOP_BUDGET / loopPasses(precision, variables, terms));
}

/** The WGSL that tracks paths in this many unknowns. */
export function trackingShader(variables: number, precision: Precision): string {
  return layout(variables) + arithmetic(precision) + linearize(variables, precision) + stepper(precision);
}
