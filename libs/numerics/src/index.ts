export * from './arithmetic';
export * from './direct-solvers';
export * from './eigenvalues';
export * from './failure';
export * from './matrices';
export * from './special';
