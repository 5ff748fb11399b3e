export { cyclicJacobi, jacobiRotations, type SymmetricEigen } from './jacobi-rotations';
