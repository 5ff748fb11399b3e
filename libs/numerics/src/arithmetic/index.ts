export * from './complex';
export * from './field';
export * from './random';
export * from './rational';
