// The journeys in a real browser, which `npm run e2e` runs apart from the other tests.
module.exports = {
  ...require('../../jest.config.js'),
  rootDir: '../..',
  testMatch: ['**/*.journey.ts'],
  testTimeout: 300_000,
};
