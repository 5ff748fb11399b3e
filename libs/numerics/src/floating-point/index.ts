export * from './errors';
export * from './ieee';
export * from './rounding';
export * from './ulp';
