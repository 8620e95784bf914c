import { errorOf } from '../../common/errors/index.js';

export class OrderLinkNotValidError extends errorOf(
  'ORDER_LINK_NOT_VALID',
  'not_found',
  'The link is incomplete or has expired. Copy all of it from the receipt, or ask the shop about the order.',
) {}
