export * from './address';
export * from './fields';
export * from './places';
