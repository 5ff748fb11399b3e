export * from './compensated';
export * from './complex';
export * from './double-double';
export * from './field';
export * from './random';
export * from './rational';
