export * from './answers';
export * from './text';
export * from './report';
export * from './preview';
export * from './view';
export * from './signature';
