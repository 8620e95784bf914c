import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { StockLink } from '../inventory/links';
import { Figures, formatDate, formatNumber, Loaded, RowsTable, Section, useGet, useMoney, usePrice } from '../kit';
import { useAmountColumn } from './columns';
import { MoneyChart } from './money-chart';
import type { Period } from './periods';
import { ReportDownload } from './report-download';
import { useToday } from './use-period';

const SHOWN = 50;
const HISTORY_DAYS = 90;

function Valuation({ itemCount, items }: Schemas['ValuationDto']): ReactNode {
  const price = usePrice();
  const amount = useAmountColumn<Schemas['ValuedItemDto']>();
  return (
    <>
      <RowsTable
        label="Stock value by product"
        rows={items}
        empty="There was no stock."
        columns={[
          { header: 'Product', cell: (item) => <StockLink {...item} /> },
          { header: 'On hand', numeric: true, cell: ({ onHand }) => formatNumber(onHand) },
          {
            header: 'Average cost',
            numeric: true,
            secondary: true,
            cell: (item) => price(item.averageCost, item.costPer),
          },
          amount('Value', (item) => item.value),
        ]}
      />
      <Text size="xs" c="dimmed">
        Stock is valued at what it cost on average.
        {itemCount > items.length && ` ${items.length} products are shown, and the export has all.`}
      </Text>
    </>
  );
}

/** Stock has a value at a moment, which here is the end of the period. */
export function StockReport({ period: { to } }: { period: Period }): ReactNode {
  const money = useMoney();
  const moment = { as_of: to < useToday() ? to : undefined };
  const valuation = useGet('/reports/valuation', { query: { ...moment, limit: SHOWN } });
  const history = useGet('/reports/valuation/history', { query: { days: HISTORY_DAYS } });
  return (
    <Stack>
      <Figures
        figures={{
          [moment.as_of ? `Value on ${formatDate(to)}` : 'Value now']: money(valuation.data?.totalValue),
          Products: formatNumber(valuation.data?.itemCount),
        }}
      />
      <Section title="By product" actions={<ReportDownload path="/reports/valuation" query={moment} />}>
        <Loaded query={valuation}>{(report) => <Valuation {...report} />}</Loaded>
      </Section>
      <Section title={`The last ${HISTORY_DAYS} days`}>
        <Loaded query={history}>{({ days }) => <MoneyChart label="Stock value" stepped days={days} />}</Loaded>
      </Section>
      <Section title="More on stock">
        <Group gap="xs">
          <ReportDownload label="Stock by location" path="/reports/stock" query={moment} />
          <ReportDownload label="What to reorder" path="/reports/reorder" />
          <ReportDownload label="What expires" path="/reports/expiring" />
        </Group>
      </Section>
    </Stack>
  );
}
