/** The arguments do not describe a system that this package solves. */
export class BinomialError extends Error {
  override readonly name: string = 'BinomialError';
}

/** The system has no isolated root on the torus: its exponents are dependent, or its coefficients special. */
export class SingularSystemError extends BinomialError {
  override readonly name = 'SingularSystemError';
}

/** There are more roots than doubles can count, or a root is too large or too small for them. */
export class RootRangeError extends BinomialError {
  override readonly name = 'RootRangeError';
}
