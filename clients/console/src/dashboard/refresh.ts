/** The page stays open in a back office all day, so it reads again at this interval. */
export const REFRESH_MS = 60_000;
