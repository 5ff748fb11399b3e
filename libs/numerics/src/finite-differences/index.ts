export * from './differences';
export * from './summation';
