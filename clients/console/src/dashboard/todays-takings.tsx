import { Anchor, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { broughtMoney, Loaded, Section, tenderName, useGet, useMoney } from '../kit';
import { lastDays } from '../reports/periods';
import { useToday } from '../reports/use-period';
import { counted } from './concerns';
import { REFRESH_MS } from './refresh';

function Takings(takings: Schemas['TakingsDto']): ReactNode {
  const money = useMoney();
  const deductions = Object.entries({ refunds: takings.refunds, disputes: takings.disputes, 'card fees': takings.fees })
    .filter(([, amount]) => amount !== 0)
    .map(([name, amount]) => `${money(amount)} of ${name}`);
  return (
    <>
      <div>
        <Text fz={32} fw={650} lh={1.2}>
          {money(takings.net)}
        </Text>
        <Text size="sm" c="dimmed">
          {takings.paymentCount === 0 ? 'No sales' : counted(takings.paymentCount, 'sale', 'sales')}
          {takings.settlements > 0 && ` and ${money(takings.settlements)} paid to accounts`}
          {deductions.length > 0 && `, less ${new Intl.ListFormat('en').format(deductions)}`}
        </Text>
      </div>
      <Stack component="dl" gap={6} m={0}>
        {takings.tenders.filter(broughtMoney).map((row) => (
          <Group key={tenderName(row)} justify="space-between">
            <Text component="dt" size="sm">
              {tenderName(row)}
            </Text>
            <Text component="dd" size="sm" fw={600}>
              {money(row.net)}
            </Text>
          </Group>
        ))}
      </Stack>
      {takings.accountSales !== 0 && (
        <Text size="sm" c="dimmed">
          Besides, {money(takings.accountSales)} was sold on account.
        </Text>
      )}
    </>
  );
}

export function TodaysTakings(): ReactNode {
  const takings = useGet('/reports/takings', { query: lastDays(useToday(), 1) }, { pollMs: () => REFRESH_MS });
  return (
    <Section
      title="Today's takings"
      actions={
        <Anchor component={Link} to="/reports?period=today" size="sm">
          See the details
        </Anchor>
      }
    >
      <Loaded query={takings}>{(today) => <Takings {...today} />}</Loaded>
    </Section>
  );
}
