import { lazy, type ReactNode, Suspense } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { Loading, useMoney } from '../kit';

const TrendChart = lazy(() => import('../kit/trend-chart'));

interface MoneyChartProps {
  label: string;
  days: { date: string; value: number }[];
  stepped?: boolean;
}

export function MoneyChart(chart: MoneyChartProps): ReactNode {
  const money = useMoney();
  const compact = useMoney({ compact: true });
  return (
    <Suspense fallback={<Loading rows={6} />}>
      <TrendChart {...chart} format={money} formatTick={compact} />
    </Suspense>
  );
}

export function SalesChart({ days }: Pick<Schemas['SalesDto'], 'days'>): ReactNode {
  return <MoneyChart label="Sales" days={days.map(({ date, revenue }) => ({ date, value: revenue }))} />;
}
