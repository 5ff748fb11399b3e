export { type Format, powerOfTen } from './format';
export * from './language';
export * from './messages';
export * from './use-format';
