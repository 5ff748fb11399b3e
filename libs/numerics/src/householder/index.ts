export * from './bidiagonal';
export * from './exact-qr';
export * from './gram-schmidt';
export * from './hessenberg';
export * from './qr';
export { householderReflection } from './reflection';
