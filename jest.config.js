import os from 'node:os';

export default {
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  // The plugins and examples import the package by name, and the tests need no build.
  moduleNameMapper: {
    '^tusk-php$': '<rootDir>/src/index.ts',
    '^tusk-php/plugin$': '<rootDir>/src/plugin-api/index.ts',
  },
  maxWorkers: Math.min(os.availableParallelism(), 4),
  testTimeout: 120_000,
};
