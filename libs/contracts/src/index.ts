export * from './answers';
export * from './text';
export * from './report';
