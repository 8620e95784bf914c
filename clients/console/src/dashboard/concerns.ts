import type { Schemas } from 'smart-shelf-sdk';
import { api, formatNumber } from '../kit';

export interface Concern {
  title: string;
  advice: string;
  /** The page on which it is mended. */
  to: string;
}

interface Check {
  name: string;
  leastRole: Schemas['UserDto']['role'];
  /** Gives nothing while all is well. */
  find: (money: (amount: number) => string) => Promise<Concern[]>;
}

const SYSTEM = '/settings/system';
const DISPUTES_NAMED = 10;

export function counted(count: number, one: string, many: string): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

function ifAny(count: number, [one, many]: [string, string], rest: Omit<Concern, 'title'>): Concern[] {
  return count > 0 ? [{ title: counted(count, one, many), ...rest }] : [];
}

async function shortOrders(): Promise<Concern[]> {
  const { pagination } = await api.page('/orders', { query: { short: true, limit: 1 } });
  return ifAny(pagination.total, ['order is short of stock', 'orders are short of stock'], {
    advice: 'Bring in the goods, or cancel what is missing.',
    to: '/orders?short=true',
  });
}

async function refundsDue(): Promise<Concern[]> {
  const { pagination } = await api.page('/orders', { query: { refund_due: true, limit: 1 } });
  return ifAny(pagination.total, ['refund is due', 'refunds are due'], {
    advice: 'Goods were returned or cancelled, and the money has not gone back.',
    to: '/orders?refund_due=true',
  });
}

/** The oldest come first, as their time to answer runs out first. */
async function disputes(money: (amount: number) => string): Promise<Concern[]> {
  const { items, pagination } = await api.page('/disputes', {
    query: { status: 'open', order: 'asc', limit: DISPUTES_NAMED },
  });
  const others = pagination.total - items.length;
  return items.map(({ amount, orderId }, index) => ({
    title: `A card payment of ${money(amount)} is disputed${
      others > 0 && index === items.length - 1 ? `, and ${formatNumber(others)} more after it` : ''
    }`,
    advice: "Look at the order, and answer in your card provider's dashboard.",
    to: `/orders/${orderId}`,
  }));
}

async function cardTrouble(): Promise<Concern[]> {
  const lists = await Promise.all([
    api.page('/payment-mismatches', { query: { limit: 1 } }),
    api.page('/unsettled-payments', { query: { limit: 1 } }),
  ]);
  const count = lists.reduce((sum, { pagination }) => sum + pagination.total, 0);
  return ifAny(count, ['card payment needs checking', 'card payments need checking'], {
    advice: "Your card provider's records differ from yours, or its answer never came.",
    to: SYSTEM,
  });
}

async function serverTrouble(): Promise<Concern[]> {
  const { queues, backup } = await api.get('/system/status');
  const failedIn = (isMail: boolean): number =>
    queues.filter(({ queue }) => queue.startsWith('send-') === isMail).reduce((sum, { failed }) => sum + failed, 0);
  return [
    ...(backup.problem ? [{ title: 'The shop needs a backup', advice: backup.problem, to: SYSTEM }] : []),
    ...ifAny(failedIn(true), ['email could not be sent', 'emails could not be sent'], {
      advice: 'See why under "Work that failed", and retry.',
      to: SYSTEM,
    }),
    ...ifAny(failedIn(false), ['background job has failed', 'background jobs have failed'], {
      advice: 'See why under "Work that failed", and retry.',
      to: SYSTEM,
    }),
  ];
}

/** All that "Needs attention" looks for, in the order in which it is shown. */
export const CHECKS: Check[] = [
  { name: 'short orders', leastRole: 'employee', find: shortOrders },
  { name: 'refunds due', leastRole: 'employee', find: refundsDue },
  { name: 'disputes', leastRole: 'employee', find: disputes },
  { name: 'card payments', leastRole: 'admin', find: cardTrouble },
  { name: 'backups and failed mail', leastRole: 'admin', find: serverTrouble },
];
