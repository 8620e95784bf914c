// The `*.spec.ts` files, which need neither a build nor a database. The other tiers build on this configuration.
import { join } from 'node:path';

export default {
  rootDir: join(import.meta.dirname, '..'),
  testMatch: ['<rootDir>/{src,test}/**/*.spec.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript', decorators: true }, target: 'es2023' } }],
  },
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/data/'],
  reporters: ['default', '<rootDir>/test/support/skip-reporter.mjs'],
  // The limit only ends a test that would hang, so it leaves room for a machine that is busy.
  testTimeout: 180_000,
  maxWorkers: 3,
};
