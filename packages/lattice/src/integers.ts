export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The quotient rounded down. BigInt's own division rounds towards zero. */
export function floorQuotient(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return dividend < 0n !== divisor < 0n && quotient * divisor !== dividend ? quotient - 1n : quotient;
}

export function nearestQuotient(dividend: bigint, divisor: bigint): bigint {
  return floorQuotient(2n * dividend + divisor, 2n * divisor);
}

/** The positive `gcd = s * a + t * b`, for a and b not both zero. */
export function bezout(a: bigint, b: bigint): { gcd: bigint; s: bigint; t: bigint } {
  let [gcd, remainder, s, nextS, t, nextT] = [a, b, 1n, 0n, 0n, 1n];
  while (remainder !== 0n) {
    const quotient = gcd / remainder;
    [gcd, remainder] = [remainder, gcd - quotient * remainder];
    [s, nextS] = [nextS, s - quotient * nextS];
    [t, nextT] = [nextT, t - quotient * nextT];
  }
  return gcd < 0n ? { gcd: -gcd, s: -s, t: -t } : { gcd, s, t };
}

export function dot(left: readonly bigint[], right: readonly bigint[]): bigint {
  let sum = 0n;
  for (let j = 0; j < left.length; j++) {
    if (left[j] !== 0n && right[j] !== 0n) sum += left[j] * right[j];
  }
  return sum;
}

/** `target += factor * source`. Zeros are skipped, because transforms are mostly zeros. */
export function addMultiple(target: bigint[], source: readonly bigint[], factor: bigint): void {
  if (factor === 0n) return;
  for (let j = 0; j < source.length; j++) {
    if (source[j] !== 0n) target[j] += factor * source[j];
  }
}
