import { Anchor, Button, Group, NativeSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  api,
  type Column,
  describeUnits,
  DOWNLOAD,
  ExportMenu,
  FailedScans,
  formatTime,
  NOTHING,
  Page,
  PagedTable,
  Section,
  useMoney,
  usePage,
  useSearchParam,
} from '../kit';
import { CHANNEL_LABELS, type Order } from './order';
import { OrderBadges } from './order-badges';
import { OrderSearch, useReceiptScans } from './order-search';
import { useOrderFilters } from './use-order-filters';

const CHANNEL_CHOICES = [
  { value: '', label: 'Any channel' },
  ...Object.entries(CHANNEL_LABELS).map(([value, label]) => ({ value, label })),
];

function buyerOf({ customerId, customerName }: Order): string {
  return customerId ? (customerName ?? 'Erased customer') : 'No customer';
}

function Title({ order, isStaff }: { order: Order; isStaff: boolean }): ReactNode {
  const money = useMoney();
  return (
    <>
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        <Anchor component={Link} to={`/orders/${order.id}`} inherit fw={600} me="xs">
          #{order.number}
        </Anchor>
        {isStaff && buyerOf(order)}
      </Text>
      <Text size="xs" c="dimmed">
        <Text span inherit hiddenFrom="sm" fw={600} c="var(--mantine-color-text)" me="xs">
          {money(order.total)}
        </Text>
        {formatTime(order.createdAt)}
      </Text>
    </>
  );
}

const ITEMS: Column<Order> = {
  header: 'Items',
  secondary: true,
  width: '30%',
  cell: ({ lines }) => (
    <Text size="sm" lineClamp={1} style={{ overflowWrap: 'anywhere' }}>
      {lines.map((line) => describeUnits(line.quantity, line)).join(', ')}
    </Text>
  ),
};

const CHANNEL: Column<Order> = {
  header: 'Channel',
  secondary: true,
  cell: ({ channel }) => (channel ? CHANNEL_LABELS[channel] : NOTHING),
};

export function OrdersPage(): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const money = useMoney();
  const scans = useReceiptScans();
  const [, setChannel] = useSearchParam('channel');
  const { query, views, view, setView, clear } = useOrderFilters();
  const orders = usePage('/orders', { query: { ...query, expand: ['customer'] } });
  const isFiltered = Object.values(query).some(Boolean);

  const columns: Column<Order>[] = [
    { header: 'Order', cell: (order) => <Title order={order} isStaff={isStaff} /> },
    ...(isStaff ? [CHANNEL, ITEMS] : [ITEMS]),
    { header: 'Status', cell: (order) => <OrderBadges order={order} /> },
    { header: 'Total', numeric: true, secondary: true, cell: ({ total }) => money(total) },
  ];
  const actions = (
    <>
      {isStaff && (
        <ExportMenu download={(format) => api.download('/orders', { ...DOWNLOAD, query: { ...query, format } })} />
      )}
      <Button component={Link} to="/orders/new">
        New order
      </Button>
    </>
  );
  return (
    <Page title="Orders" actions={actions}>
      <Section>
        <Group gap="xs">
          <OrderSearch scans={scans} />
          <NativeSelect
            aria-label="Status"
            flex="1 1 8rem"
            data={views}
            value={view}
            onChange={({ target }) => setView(target.value)}
          />
          {isStaff && (
            <NativeSelect
              aria-label="Channel"
              flex="1 1 8rem"
              data={CHANNEL_CHOICES}
              value={query.channel ?? ''}
              onChange={({ target }) => setChannel(target.value)}
            />
          )}
          {isFiltered && (
            <Button variant="default" onClick={clear}>
              Show all orders
            </Button>
          )}
        </Group>
        <FailedScans queue={scans} />
        <PagedTable
          label="Orders"
          query={orders}
          columns={columns}
          empty={isFiltered ? 'No order matches.' : 'There are no orders yet.'}
        />
      </Section>
    </Page>
  );
}
