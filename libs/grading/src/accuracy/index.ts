export { distance, isFiniteNumeric, modulus, numeric, scaleOf, type Numeric } from './numeric';
export { Target } from './target';
export { describeTolerance } from './wording';
