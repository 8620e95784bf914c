import { Anchor, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { StockLink } from '../inventory/links';
import { useLocations } from '../inventory/locations/use-locations';
import { EXPIRING_DAYS, ExpiryBadge } from '../inventory/lots/expiry-badge';
import { Available } from '../inventory/stock/levels';
import {
  Empty,
  formatNumber,
  formatTime,
  Loaded,
  type PagedQuery,
  RecordLink,
  Section,
  useMoney,
  usePage,
} from '../kit';

const limit = 5;

interface ToDoProps<Item> {
  title: string;
  query: PagedQuery<Item>;
  all: string;
  action?: ReactNode;
  empty: string;
  children: (item: Item) => ReactNode;
}

function ToDo<Item>({ title, query, all, action, empty, children }: ToDoProps<Item>): ReactNode {
  const total = query.data?.pagination.total ?? 0;
  const links = (
    <>
      {action}
      <Anchor component={Link} to={all} size="sm">
        See all {formatNumber(total)}
      </Anchor>
    </>
  );
  return (
    <Section title={title} actions={total > 0 && links}>
      <Loaded query={query}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty>{empty}</Empty>
          ) : (
            <Stack gap="xs">
              {items.map((item, index) => (
                <Group key={index} justify="space-between" wrap="nowrap">
                  {children(item)}
                </Group>
              ))}
            </Stack>
          )
        }
      </Loaded>
    </Section>
  );
}

export function OrdersToShip(): ReactNode {
  const money = useMoney();
  const orders = usePage('/orders', { query: { status: ['paid', 'partially_fulfilled'], order: 'asc', limit } });
  return (
    <ToDo
      title="Orders to ship"
      query={orders}
      all="/orders?status=paid,partially_fulfilled"
      empty="Every paid order has shipped."
    >
      {(order) => (
        <>
          <RecordLink to={`/orders/${order.id}`} detail={formatTime(order.createdAt)}>
            Order #{order.number}
          </RecordLink>
          <Text size="sm">{money(order.total)}</Text>
        </>
      )}
    </ToDo>
  );
}

export function LowStock(): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const { nameOf, hasSeveral } = useLocations();
  const levels = usePage('/inventory', { query: { low_stock: true, sort: 'on_hand', limit } });
  return (
    <ToDo
      title="Low stock"
      query={levels}
      all="/inventory?low=true"
      empty="Nothing is running low."
      action={
        isManager && (
          <Anchor component={Link} to="/inventory/reorder" size="sm" mr={4}>
            Reorder
          </Anchor>
        )
      }
    >
      {(level) => (
        <>
          <StockLink {...level} sku={hasSeveral ? `${level.sku} · ${nameOf(level.locationId)}` : level.sku} />
          <Available {...level} />
        </>
      )}
    </ToDo>
  );
}

export function ExpiringLots(): ReactNode {
  const lots = usePage('/lots', { query: { expiring_within_days: EXPIRING_DAYS, limit } });
  return (
    <ToDo
      title="Expiring lots"
      query={lots}
      all="/inventory/lots?expiring=true"
      empty={`Nothing expires within ${EXPIRING_DAYS} days.`}
    >
      {(lot) => (
        <>
          <RecordLink to={`/inventory/lots/${lot.id}`} detail={`Lot ${lot.code} · ${formatNumber(lot.onHand)} on hand`}>
            {lot.displayName}
          </RecordLink>
          <ExpiryBadge daysLeft={lot.daysLeft} />
        </>
      )}
    </ToDo>
  );
}
