export { polynomialRoots } from './roots';
