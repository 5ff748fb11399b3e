// The fault suite, which `npm run test:faults` runs apart from the other tests.
module.exports = {
  ...require('../../jest.config.js'),
  rootDir: '../..',
  testMatch: ['**/*.faults.ts'],
  testTimeout: 300_000,
  // One for each backend. Much of their time goes in waiting.
  maxWorkers: 2,
};
