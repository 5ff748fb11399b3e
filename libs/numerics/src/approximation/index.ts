export {
  continuousGram,
  continuousLeastSquares,
  type InnerProduct,
  orthogonalLeastSquares,
} from './continuous';
export * from './trigonometric';
