import { wholeNumber } from './setting-types.js';

/** The limits leave room for the many buyers who share one address behind a carrier's NAT. */
export const guestSettings = {
  GUEST_TOKEN_TTL_SECONDS: wholeNumber(1, 2_592_000).default(86_400),
  GUESTS_PER_IP_PER_HOUR: wholeNumber(0, 100_000_000).default(600),
  GUEST_UNPAID_ORDERS_PER_IP: wholeNumber(1, 1_000_000).default(50),
  GUEST_HELD_UNITS_PER_IP: wholeNumber(1, 1_000_000_000_000).default(2000),
  GUEST_DECLINES_PER_IP_PER_HOUR: wholeNumber(0, 1_000_000).default(30),
  COUPON_GUESSES_PER_HOUR: wholeNumber(0, 1_000_000).default(50),
  ORDER_LINK_TTL_DAYS: wholeNumber(1, 3650).default(90),
};
