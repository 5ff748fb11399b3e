export { distance, isFiniteNumeric, modulus, numeric, scaleOf, type Numeric } from './numeric';
export { intended, NOISE, Target } from './target';
export { describeTolerance } from './wording';
export { matchUp } from './matching';
