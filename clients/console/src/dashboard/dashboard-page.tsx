import { Button, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { Page, Section, usePage } from '../kit';
import { NextSteps } from '../shop/next-steps';
import { NeedsAttention } from './needs-attention';
import { ExpiringLots, LowStock, OrdersToShip } from './to-do';
import { TodaysTakings } from './todays-takings';
import { Trends } from './trends';

function Welcome({ isManager }: { isManager: boolean }): ReactNode {
  return (
    <Section title="Your shelves are empty">
      <Text size="sm">
        {isManager
          ? 'Bring in your products and their stock from a spreadsheet.'
          : 'A manager can import the products and their stock from a spreadsheet.'}
      </Text>
      {isManager && (
        <Button component={Link} to="/products/import" mr="auto">
          Import products
        </Button>
      )}
    </Section>
  );
}

export function DashboardPage(): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const isEmpty = usePage('/products', { query: { limit: 1 } }).data?.pagination.total === 0;
  return (
    <Page title="Today">
      <NextSteps />
      {isEmpty && <Welcome isManager={isManager} />}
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
