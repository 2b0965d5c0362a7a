// For the other Polystrata packages. These may change in any release.
export {
  add,
  collect,
  constant,
  degree,
  derivative,
  hasNegativeExponent,
  multiply,
  power,
  scale,
  substitute,
  subtract,
  variable,
} from './arithmetic.ts';
export {
  addCoefficients,
  gaussian,
  invertCoefficient,
  isZero,
  multiplyCoefficients,
  negateCoefficient,
  ONE,
  ZERO,
} from './coefficient.ts';
export { writePolynomial } from './formats/native.ts';
export { log2Magnitude } from './rounding.ts';
