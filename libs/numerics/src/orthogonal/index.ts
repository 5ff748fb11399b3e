export * from './families';
export * from './recurrence';
