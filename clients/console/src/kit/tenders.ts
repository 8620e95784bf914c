import type { Schemas } from 'smart-shelf-sdk';
import { humanise } from './format';

type Takings = Schemas['TenderTakingsDto'];

export const TENDER_NAMES: Record<Takings['tender'], string> = {
  cash: 'Cash',
  terminal: 'Card terminal',
  transfer: 'Bank transfer',
  card: 'Card online',
  manual: 'Recorded by hand',
  rounding: 'Cash rounding',
  account: 'On account',
};

export function tenderName({ tender, gateway }: Takings): string {
  return gateway ? `${TENDER_NAMES[tender]} (${humanise(gateway)})` : TENDER_NAMES[tender];
}

/** Sales on account bring in no money, so they have no row among the takings. */
export function broughtMoney({ tender }: Takings): boolean {
  return tender !== 'account';
}
