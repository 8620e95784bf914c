// These need a Chromium, so they have a command of their own.
import everyday from '../../jest.config.mjs';

export default {
  ...everyday,
  testMatch: ['<rootDir>/test/browser/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/'],
  testTimeout: 300_000,
  maxWorkers: 2,
};
