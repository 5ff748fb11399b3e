export * from './difference-formula';
export * from './difference-jacobian';
export * from './difference-series';
export * from './richardson';
