import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  broughtMoney,
  Figures,
  formatDate,
  formatNumber,
  Loaded,
  RowsTable,
  Section,
  tenderName,
  useGet,
  useMoney,
} from '../kit';
import { SECONDARY, useAmountColumn } from './columns';
import type { Period } from './periods';
import { ReportDownload } from './report-download';

const EMPTY = 'No money came in or went out in this period.';

function ByTender({ tenders }: Schemas['TakingsDto']): ReactNode {
  const amount = useAmountColumn<Schemas['TenderTakingsDto']>();
  return (
    <RowsTable
      label="Takings by tender"
      rows={tenders.filter(broughtMoney)}
      empty={EMPTY}
      columns={[
        { header: 'Tender', cell: tenderName },
        { header: 'Payments', numeric: true, secondary: true, cell: (row) => formatNumber(row.paymentCount) },
        amount('Sales', (row) => row.amount, SECONDARY),
        amount('Paid to accounts', (row) => row.settlements, SECONDARY),
        amount('Refunds', (row) => row.refunds),
        amount('Disputes', (row) => row.disputes, SECONDARY),
        amount('Card fees', (row) => row.fees, SECONDARY),
        amount('Takings', (row) => row.net),
      ]}
    />
  );
}

function ByDay({ days }: Schemas['TakingsDto']): ReactNode {
  const amount = useAmountColumn<[string, Schemas['DayTakingsDto'][]]>();
  const entries = days.filter(broughtMoney);
  const netOf = (some: typeof entries): number => some.reduce((sum, { net }) => sum + net, 0);
  const byTender = [...new Set(entries.map(tenderName))].map((name) =>
    amount(name, ([, day]) => netOf(day.filter((entry) => tenderName(entry) === name)), SECONDARY),
  );
  const dates = [...new Set(entries.map(({ date }) => date))].sort().reverse();
  return (
    <RowsTable
      label="Takings by day"
      rows={dates.map((date): [string, typeof entries] => [date, entries.filter((entry) => entry.date === date)])}
      empty={EMPTY}
      columns={[
        { header: 'Day', cell: ([date]) => formatDate(date) },
        ...byTender,
        amount('Takings', ([, day]) => netOf(day)),
      ]}
    />
  );
}

export function TakingsReport({ period }: { period: Period }): ReactNode {
  const money = useMoney();
  return (
    <Loaded query={useGet('/reports/takings', { query: period })}>
      {(takings) => (
        <>
          <Figures
            figures={{
              Takings: money(takings.net),
              Payments: formatNumber(takings.paymentCount),
              Refunds: money(takings.refunds),
              'Sold on account': money(takings.accountSales),
            }}
          />
          <Section title="By tender" actions={<ReportDownload path="/reports/takings" query={period} />}>
            <ByTender {...takings} />
            <Text size="xs" c="dimmed">
              Takings are the money that came in, with tax, less refunds, disputes and card fees. A sale on account
              counts once the customer pays.
              {takings.estimatedFees > 0 && ` ${money(takings.estimatedFees)} of the fees is an estimate.`}
            </Text>
          </Section>
          {takings.days.some(broughtMoney) && (
            <Section title="By day">
              <ByDay {...takings} />
            </Section>
          )}
        </>
      )}
    </Loaded>
  );
}
