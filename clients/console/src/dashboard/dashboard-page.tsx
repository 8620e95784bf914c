import { Button, SegmentedControl, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { Page, Section, usePage, useSearchParam } from '../kit';
import { Reports } from './reports';
import { ExpiringLots, LowStock, OrdersToShip } from './to-do';
import { Trends } from './trends';

const PERIODS = [7, 30, 90];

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
  const [period, setPeriod] = useSearchParam('days');
  const days = PERIODS.find((known) => String(known) === period) ?? 30;
  const isEmpty = usePage('/products', { query: { limit: 1 } }).data?.pagination.total === 0;
  if (isEmpty)
    return (
      <Page title="Dashboard">
        <Welcome isManager={isManager} />
      </Page>
    );
  return (
    <Page
      title="Dashboard"
      actions={
        isManager && (
          <SegmentedControl
            aria-label="Period"
            value={String(days)}
            onChange={setPeriod}
            data={PERIODS.map((value) => ({ value: String(value), label: `${value} days` }))}
          />
        )
      }
    >
      {isManager && <Trends days={days} />}
      <SimpleGrid cols={{ base: 1, lg: 3 }}>
        <OrdersToShip />
        <LowStock />
        <ExpiringLots />
      </SimpleGrid>
      {isManager && <Reports days={days} />}
    </Page>
  );
}
