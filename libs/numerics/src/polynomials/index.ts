export * from './polynomial';
