export * from './job';
export { starterFile } from './languages';
export { Sandbox, withSandbox } from './sandbox';
