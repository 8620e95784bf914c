import type { Settings, StoreSettings } from '../common/config/index.js';

/** The settings that the environment can fix, with their variables. */
export const VARIABLES = {
  currency: 'CURRENCY',
  timeZone: 'TIME_ZONE',
  taxRate: 'TAX_RATE',
  shippingFee: 'SHIPPING_FEE',
} as const;

export type Lockable = keyof typeof VARIABLES;

export const LOCKABLE = Object.keys(VARIABLES) as Lockable[];

export function lockedIn(settings: Settings): Lockable[] {
  return LOCKABLE.filter((name) => settings.namesGiven.includes(VARIABLES[name]));
}

export function valuesIn(settings: Settings): Partial<StoreSettings> {
  return Object.fromEntries(lockedIn(settings).map((name) => [name, settings[VARIABLES[name]]]));
}
