export * from './cubic-spline';
