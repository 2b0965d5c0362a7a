export { determinant, rank } from './determinant.ts';
export { hermiteBasis, hermiteForm, type HermiteForm } from './hermite.ts';
export { lll, type ReducedBasis } from './lll.ts';
export { MatrixError, multiply, toNumbers, transpose, type IntegerMatrix, type Matrix } from './matrix.ts';
export { smithForm, type SmithForm } from './smith.ts';
export { coordinates, inverse, kernel, saturation } from './sublattices.ts';
