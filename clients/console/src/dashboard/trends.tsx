import { SimpleGrid } from '@mantine/core';
import { lazy, type ReactNode, Suspense } from 'react';
import { Figures } from '../inventory/figures';
import { daysAgo } from '../inventory/store-days';
import { formatNumber, Loaded, Loading, Section, useGet, useMoney, useStore } from '../kit';

const TrendChart = lazy(() => import('../kit/trend-chart'));

function MoneyChart({ label, days }: { label: string; days: { date: string; value: number }[] }): ReactNode {
  const money = useMoney();
  const compact = useMoney({ compact: true });
  return (
    <Suspense fallback={<Loading rows={6} />}>
      <TrendChart label={label} days={days} format={money} formatTick={compact} />
    </Suspense>
  );
}

export function Trends({ days }: { days: number }): ReactNode {
  const money = useMoney();
  const { timeZone } = useStore();
  const sales = useGet('/reports/sales', { query: { from: daysAgo(timeZone, days - 1), limit: 1 } });
  const values = useGet('/reports/valuation/history', { query: { days } });
  return (
    <>
      <Figures
        figures={{
          Revenue: money(sales.data?.revenue),
          Margin: money(sales.data?.margin),
          'Units sold': formatNumber(sales.data?.quantity),
          'Stock value now': money(values.data?.days.at(-1)?.value),
        }}
      />
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <Section title="Sales">
          <Loaded query={sales}>
            {(report) => (
              <MoneyChart label="Revenue" days={report.days.map(({ date, revenue }) => ({ date, value: revenue }))} />
            )}
          </Loaded>
        </Section>
        <Section title="Stock value">
          <Loaded query={values}>{(history) => <MoneyChart label="Stock value" days={history.days} />}</Loaded>
        </Section>
      </SimpleGrid>
    </>
  );
}
