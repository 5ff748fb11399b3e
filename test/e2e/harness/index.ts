export * from './client';
export * from './course';
export * from './installation';
export * from './process';
export * from './redis';
