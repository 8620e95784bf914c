import { useSearchParams } from 'react-router';
import type { OptionsOf } from 'smart-shelf-sdk';
import { type Channel, CHANNEL_LABELS, type Order, STATUS_LABELS } from './order';

type Query = NonNullable<OptionsOf<'get', '/orders'>['query']>;

interface OrderFilters {
  query: Pick<Query, 'status' | 'short' | 'refund_due' | 'channel' | 'search' | 'number' | 'customer_id'>;
  views: { value: string; label: string }[];
  view: string;
  setView: (view: string) => void;
  clear: () => void;
}

const STATUSES = Object.keys(STATUS_LABELS) as Order['status'][];
const CHANNELS = Object.keys(CHANNEL_LABELS) as Channel[];
const FLAGS = ['short', 'refund_due'] as const;
const VIEWS = [
  { value: '', label: 'Any status' },
  { value: 'paid,partially_fulfilled', label: 'All to ship' },
  { value: 'short', label: 'Short of stock' },
  { value: 'refund_due', label: 'Refund due' },
  ...STATUSES.map((value) => ({ value, label: STATUS_LABELS[value] })),
];

/** The address holds the filters under the API's names. A view is some statuses, or one of the flags. */
export function useOrderFilters(): OrderFilters {
  const [params, setParams] = useSearchParams();
  const named = params.get('status')?.split(',') ?? [];
  const statuses = STATUSES.filter((status) => named.includes(status));
  const flags = FLAGS.filter((flag) => params.get(flag) === 'true' || named.includes(flag));
  const view = flags[0] ?? statuses.join(',');
  const isListed = VIEWS.some(({ value }) => value === view);

  function setView(next: string): void {
    const changed = new URLSearchParams(location.search);
    for (const name of ['status', ...FLAGS]) changed.delete(name);
    if (FLAGS.some((flag) => flag === next)) changed.set(next, 'true');
    else if (next) changed.set('status', next);
    setParams(changed, { replace: true });
  }

  return {
    query: {
      status: statuses.length > 0 ? statuses : undefined,
      short: flags.includes('short') || undefined,
      refund_due: flags.includes('refund_due') || undefined,
      channel: CHANNELS.find((channel) => channel === params.get('channel')),
      search: params.get('search')?.trim() || undefined,
      number: Number(params.get('number')?.replace(/\D/g, '').slice(0, 15)) || undefined,
      customer_id: params.get('customer_id') ?? undefined,
    },
    views: isListed
      ? VIEWS
      : [...VIEWS, { value: view, label: statuses.map((each) => STATUS_LABELS[each]).join(', ') }],
    view,
    setView,
    clear: () => setParams({}, { replace: true }),
  };
}
