import { Anchor, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { Page, usePage } from '../kit';
import { NextSteps } from '../shop/next-steps';
import { NeedsAttention } from './needs-attention';
import { ExpiringLots, LowStock, OrdersToShip } from './to-do';
import { TodaysTakings } from './todays-takings';
import { Trends } from './trends';

export function DashboardPage(): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const isEmpty = usePage('/products', { query: { limit: 1 } }).data?.pagination.total === 0;
  return (
    <Page title="Today">
      <NextSteps />
      {isEmpty && (
        <Text size="sm">
          The shelves are empty.{' '}
          {isManager ? (
            <Anchor component={Link} to="/products/import" inherit underline="always">
              Import products
            </Anchor>
          ) : (
            'A manager can add products, or import them'
          )}{' '}
          from a spreadsheet.
        </Text>
      )}
      <SimpleGrid cols={{ base: 1, md: isManager ? 2 : 1 }}>
        {isManager && <TodaysTakings />}
        <NeedsAttention />
      </SimpleGrid>
      {!isEmpty && (
        <SimpleGrid cols={{ base: 1, lg: 3 }}>
          <OrdersToShip />
          <LowStock />
          <ExpiringLots />
        </SimpleGrid>
      )}
      {!isEmpty && isManager && <Trends />}
    </Page>
  );
}
