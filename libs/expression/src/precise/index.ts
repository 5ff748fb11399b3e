export { computeIn, NoValue, orNoValue, subtract, type Literal } from './arithmetic';
export { Balls, isNonzero, type Ball } from './balls';
export { multiplyOut, monomial, type Expansion } from './expansion';
export { ComplexBalls, type ComplexBall } from './complex-balls';
export { decimalFloats, doubleFloats, type Floats } from './floats';
export { Residues, type Residue } from './residues';
