// Real installs from the registry, which `npm run test:package` runs apart from the other tests.
module.exports = {
  ...require('../../jest.config.js'),
  rootDir: '../..',
  testMatch: ['**/*.install.ts'],
  testTimeout: 900_000,
};
