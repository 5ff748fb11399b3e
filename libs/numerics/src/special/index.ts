export { bernoulli } from './bernoulli';
export { erf, erfc } from './erf';
export { gamma, logGamma } from './gamma';
