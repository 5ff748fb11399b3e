export * from './errors';
export * from './ieee';
export * from './rounding';
export * from './ulp';
export * from './propagation';
export * from './taylor-degree';
export * from './operation-counts';
