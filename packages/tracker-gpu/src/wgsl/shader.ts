import { arithmetic } from './arithmetic.ts';
import type { Precision } from './repeat.ts';
import { layout } from './layout.ts';
import { linearize, loopPasses } from './linearize.ts';
import { stepper } from './stepper.ts';

/** Passes through loops that one invocation may make. llvmpipe silently leaves every loop after 65,535. */
export const LOOP_BUDGET = { capped: 60_000, free: 500_000 } as const;

/** The pivots' columns are the bits of one word. */
export const MAX_VARIABLES = 32;

/** How many evaluations one invocation may make; 0 if the system is too large for this precision. */
export function evaluationLimit(
  precision: Precision,
  variables: number,
  terms: number,
  loopBudget: number,
): number {
  if (variables > MAX_VARIABLES) return 0;
  return Math.floor(loopBudget / loopPasses(precision, variables, terms));
}

/** The WGSL that tracks paths in this many unknowns. */
export function trackingShader(variables: number, precision: Precision): string {
  return layout(variables) + arithmetic(precision) + linearize(variables, precision) + stepper(precision);
}
