export * from './backup';
export * from './reset-password';
