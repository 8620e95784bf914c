import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { Figures, formatNumber, Loaded, RecordLink, RowsTable, Section, useGet, useMoney } from '../kit';
import { SECONDARY, useAmountColumn } from './columns';
import { SalesChart } from './money-chart';
import type { Period } from './periods';
import { ReportDownload } from './report-download';

const SHOWN = 50;

export function SalesReport({ period }: { period: Period }): ReactNode {
  const money = useMoney();
  const amount = useAmountColumn<Schemas['ProductSalesDto']>();
  const download = (by: 'day' | 'product'): ReactNode => (
    <ReportDownload path="/reports/sales" query={{ ...period, group_by: by }} />
  );
  return (
    <Loaded query={useGet('/reports/sales', { query: { ...period, limit: SHOWN } })}>
      {(sales) => (
        <>
          <Figures
            figures={{
              'Sales without tax': money(sales.revenue),
              Refunds: money(sales.refunds),
              'Cost of goods': money(sales.costOfGoods),
              Margin: money(sales.margin),
            }}
          />
          <Section title="By day" actions={download('day')}>
            <SalesChart days={sales.days} />
          </Section>
          <Section title="By product" actions={download('product')}>
            <RowsTable
              label="Sales by product"
              rows={sales.products}
              empty="Nothing was sold in this period."
              columns={[
                {
                  header: 'Product',
                  cell: ({ productId, sku, displayName }) => (
                    <RecordLink to={`/products/${productId}`} detail={sku}>
                      {displayName}
                    </RecordLink>
                  ),
                },
                { header: 'Sold', numeric: true, cell: ({ quantity }) => formatNumber(quantity) },
                amount('Sales', (row) => row.revenue),
                amount('Refunds', (row) => row.refunds, SECONDARY),
                amount('Cost of goods', (row) => row.costOfGoods, SECONDARY),
                amount('Margin', (row) => row.margin, SECONDARY),
              ]}
            />
            <Text size="xs" c="dimmed">
              These figures leave out tax and shipping. Goods count as a cost on the day that they leave the shop.
              {sales.products.length === SHOWN && ` The ${SHOWN} best sellers are shown, and the export has all.`}
            </Text>
          </Section>
        </>
      )}
    </Loaded>
  );
}
