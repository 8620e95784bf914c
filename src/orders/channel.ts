/** How an order came in: from its buyer, through a member of staff, or as a sale at the counter. */
export const CHANNELS = ['online', 'staff', 'counter'] as const;
export type Channel = (typeof CHANNELS)[number];
