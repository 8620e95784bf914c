import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { Figures, formatNumber, humanise, Loaded, RowsTable, Section, useGet, useMoney } from '../kit';
import { useAmountColumn } from './columns';
import type { Period } from './periods';
import { ReportDownload } from './report-download';

type Row = Pick<Schemas['ReportedRateDto'], 'name' | 'net' | 'tax'>;

function rowsOf({ rates, untaxed }: Schemas['TaxReportDto']): Row[] {
  const taxed = rates.map(({ name, percent, category, net, tax }) => ({
    name: `${name} (${category === 'standard' || category === 'zero' ? `${formatNumber(percent)}%` : humanise(category)})`,
    net,
    tax,
  }));
  return untaxed === 0 ? taxed : [...taxed, { name: 'No rate applied', net: untaxed, tax: 0 }];
}

export function TaxReport({ period }: { period: Period }): ReactNode {
  const money = useMoney();
  const amount = useAmountColumn<Row>();
  return (
    <Loaded query={useGet('/reports/tax', { query: period })}>
      {(report) => (
        <>
          <Figures
            figures={{
              'Tax charged': money(report.tax),
              'Without tax': money(report.net),
              'With tax': money(report.total),
            }}
          />
          <Section title="By rate" actions={<ReportDownload path="/reports/tax" query={period} />}>
            <RowsTable
              label="Tax by rate"
              rows={rowsOf(report)}
              empty="Nothing was invoiced in this period."
              columns={[
                { header: 'Rate', cell: ({ name }) => name },
                amount('Without tax', (row) => row.net),
                amount('Tax', (row) => row.tax),
              ]}
            />
            <Text size="xs" c="dimmed">
              This adds up the invoices of the period, less its credit notes. A later refund never changes it.
            </Text>
          </Section>
        </>
      )}
    </Loaded>
  );
}
