// These need git and the registry and take minutes, so they are not part of `npm test`.
module.exports = {
  ...require('./jest.config'),
  testMatch: ['<rootDir>/test/packaging/*.check.ts'],
  testTimeout: 600_000,
  verbose: true,
};
