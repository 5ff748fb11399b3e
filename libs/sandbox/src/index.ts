export * from './job';
export { starterFile } from './languages';
export { Sandbox } from './sandbox';
