/** The command line asks for something that the benchmark cannot do. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** A run failed, or its answer was wrong. No time is reported for it. */
export class RunError extends Error {
  override readonly name = 'RunError';
}
