export { exactRank, nullSpace, reducedRowEchelon } from './echelon';
export { type Entry, exactEntry, exactMatrix, roundedEntry, roundedMatrix } from './entries';
export { columnSumNorm, euclideanNorm, frobeniusNorm, maxNorm, rowSumNorm, sumNorm } from './norms';
export { dotProduct, matrixProduct, matrixVectorProduct } from './products';
export { buildMatrix, mapMatrix, type Matrix, matrixOrder, matrixShape, transpose } from './shape';
export * from './special';
