export * from './accounts';
export * from './fields';
export * from './gradebook';
export * from './problems';
export * from './submissions';
export * from './system';
