export * from './client';
export * from './refusal';
export * from './route';
