import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  customerName,
  DOWNLOAD,
  DownloadMenu,
  Figures,
  formatDate,
  formatTime,
  Loaded,
  NOTHING,
  Page,
  RecordLink,
  RowsTable,
  Section,
  useGet,
  useMoney,
} from '../kit';
import { useAmountColumn } from '../reports/columns';
import { PeriodPicker } from '../reports/period-picker';
import { usePeriod } from '../reports/use-period';
import type { Customer } from './customer';

type Entry = Schemas['StatementEntryDto'];

function Cause({ kind, amount, orderId, orderNumber, createdAt }: Entry): ReactNode {
  if (orderId)
    return (
      <RecordLink to={`/orders/${orderId}`} detail={formatTime(createdAt)}>
        {kind === 'sale' ? 'Order' : 'Refund of order'} #{orderNumber}
      </RecordLink>
    );
  return (
    <>
      {amount < 0 ? 'Payment' : 'Paid back'}
      <Text size="xs" c="dimmed">
        {formatTime(createdAt)}
      </Text>
    </>
  );
}

export function StatementPage({ customer }: { customer: Customer }): ReactNode {
  const money = useMoney();
  const amount = useAmountColumn<Entry>();
  const chosen = usePeriod('last-30-days');
  const path = { id: customer.id };
  const statement = useGet('/customers/{id}/statement', { path, query: chosen.period });
  return (
    <Page
      title="Statement"
      back={{ to: `/customers/${customer.id}`, label: customerName(customer) }}
      actions={
        <DownloadMenu
          label="Download"
          formats={['pdf', 'xlsx', 'csv']}
          download={(format) =>
            api.download('/customers/{id}/statement', { ...DOWNLOAD, path, query: { ...chosen.period, format } })
          }
        />
      }
    >
      <PeriodPicker {...chosen} />
      <Loaded query={statement}>
        {({ from, to, openingBalance, closingBalance, entries }) => (
          <>
            <Figures
              figures={{
                [`Owed before ${formatDate(from, { short: true })}`]: money(openingBalance),
                [`Owed on ${formatDate(to, { short: true })}`]: money(closingBalance),
              }}
            />
            <Section>
              <RowsTable
                label="Statement"
                rows={entries}
                empty="Nothing was bought on account or paid in this period."
                columns={[
                  { header: 'What', cell: (entry) => <Cause {...entry} /> },
                  { header: 'Document', secondary: true, cell: ({ documentNumber }) => documentNumber ?? NOTHING },
                  amount('Amount', (entry) => entry.amount),
                  amount('Owed', (entry) => entry.balance),
                ]}
              />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
