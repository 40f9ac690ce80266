export default {
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  // The examples import the package by name, and the tests need no build.
  moduleNameMapper: { '^tusk-php$': '<rootDir>/src/index.ts' },
  testTimeout: 120_000,
};
