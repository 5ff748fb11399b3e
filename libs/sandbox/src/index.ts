export { lowerPriority } from './jail/scheduling';
export * from './job';
export { starterFile } from './languages';
export { Sandbox, withSandbox } from './sandbox';
