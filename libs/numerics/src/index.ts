export * from './arithmetic';
export * from './failure';
