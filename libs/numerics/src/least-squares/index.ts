export { leastSquares, polyfit } from './fit';
export * from './normal-equations';
export * from './qr-fit';
export * from './regression-line';
