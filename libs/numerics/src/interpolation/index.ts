export * from './barycentric';
export * from './chebyshev';
export * from './divided-differences';
export * from './interpolant';
export * from './iterated';
export * from './lagrange';
export * from './newton-form';
export * from './remainder';
