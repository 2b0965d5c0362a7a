export { type CoefficientInput, createSystem, type RealInput, type SystemInput } from './create.ts';
export { ConversionError, InputError, InvalidSystemError, ParseError } from './errors.ts';
export { type Format, FORMATS } from './formats/format.ts';
export { systemFromJSON, type SystemJSON, systemToJSON } from './json.ts';
export { LIMITS } from './limits.ts';
export { decodeText } from './read/decode.ts';
export { toComplex, toDoubleDouble } from './rounding.ts';
export type { Coefficient, Polynomial, System, Term } from './system.ts';
export {
  detectFormat,
  parseCoefficient,
  type ParseOptions,
  parseSystem,
  type WriteOptions,
  writeSystem,
} from './text.ts';
