export * from './arithmetic';
export * from './failure';
export * from './special';
