const { paths } = require('./tsconfig.base.json').compilerOptions;

/** @type {import('jest').Config} */
module.exports = {
  roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/test'],
  testMatch: ['**/*.spec.ts'],
  transform: { '\\.ts$': '@swc/jest' },
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([name, [path]]) => [`^${name}$`, `<rootDir>/${path}`]),
  ),
  // Looking up a global through Jest's sandbox makes numeric loops some twenty times slower.
  sandboxInjectedGlobals: ['Math', 'Number', 'Array'],
  // Generous, because no test measures speed and a busy machine must not fail one.
  testTimeout: 120_000,
};
