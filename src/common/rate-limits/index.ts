export { type Allowance, announceAllowance, checkAllowance, currentNetwork, networkOf } from './allowance.js';
export { LocalRateLimit } from './local-rate-limit.js';
export { SharedRateLimits } from './shared-rate-limits.js';
export { RateWindow } from './rate-window.entity.js';
