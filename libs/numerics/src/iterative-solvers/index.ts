export * from './best-relaxation';
export * from './jacobi';
export * from './relaxation';
export { iterationMatrix, runSweeps, type Sweep } from './splitting';
