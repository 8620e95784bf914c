// The `*.slow.test.ts` files, and a longer run of the stock model.
import everyday from '../jest.config.mjs';

process.env.MODEL_ROUNDS ??= '100';

export default {
  ...everyday,
  testMatch: ['<rootDir>/test/**/*.slow.test.ts', '<rootDir>/test/concurrency/stock-model.test.ts'],
  testPathIgnorePatterns: ['/node_modules/'],
  // These tests spend much of their time waiting for timers and restarts.
  maxWorkers: 4,
};
