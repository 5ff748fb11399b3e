export * from './database';
export * from './embedded/folder-lock';
export * from './embedded/postgres';
export { Prisma } from './generated/client';
export type * as Row from './generated/client';
export * from './migrations';
export * from './queues';
export * from './settlements';
export * from './start-failure';
