export * from './integrate';
