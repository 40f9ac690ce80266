import os from 'node:os';

export default {
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  // The examples import the package by name, and the tests need no build.
  moduleNameMapper: { '^tusk-php$': '<rootDir>/src/index.ts' },
  maxWorkers: Math.min(os.availableParallelism(), 4),
  testTimeout: 120_000,
};
