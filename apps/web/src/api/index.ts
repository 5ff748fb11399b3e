export { call, fieldError, isPassing, saveFile } from './call';
export * from './queries';
export * from './session';
