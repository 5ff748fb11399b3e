export * from './tree';
export * from './budget';
export * from './elementary-names';
export * from './error';
export * from './values/value';
