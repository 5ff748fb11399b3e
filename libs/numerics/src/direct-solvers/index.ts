export * from './elimination';
export * from './solution-set';
export { backSubstitution, forwardSubstitution } from './substitution';
export * from './tridiagonal';
