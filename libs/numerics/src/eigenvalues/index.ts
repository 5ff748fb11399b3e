export { characteristicPolynomial } from './characteristic-polynomial';
export * from './eigenvectors';
export * from './generalised';
export * from './hermitian';
export { cyclicJacobi, jacobiRotations, type SymmetricEigen } from './jacobi-rotations';
export * from './power-method';
export * from './qr-algorithm';
export { eigenvalues, exactEigenvalues, spectralRadius } from './spectrum';
export * from './symmetric';
