/** Keeps a view of the system current while it is on the screen. */
export const LIVE = { pollMs: (): number => 10_000 };
