import '@mantine/charts/styles.css';
import { AreaChart, BarChart } from '@mantine/charts';
import type { ReactNode } from 'react';
import { formatDate } from './format';

const FEW_POINTS = 8;

interface TrendChartProps {
  label: string;
  days: { date: string; value: number }[];
  format: (value: number) => string;
  formatTick?: (value: number) => string;
  /** For a level, which carries over from day to day and jumps. Otherwise each day is a bar of its own. */
  stepped?: boolean;
}

/** The chart library is large, so this is left out of the kit's index: import it with `lazy`. */
export default function TrendChart({ label, days, format, formatTick = format, stepped }: TrendChartProps): ReactNode {
  const chart = {
    h: 220,
    role: 'figure',
    'aria-label': `${label} by day`,
    data: days.map(({ date, value }) => ({ day: formatDate(date, { short: true }), value })),
    dataKey: 'day',
    series: [{ name: 'value', label, color: 'brand.5' }],
    tickLine: 'none' as const,
    textColor: 'var(--mantine-color-dimmed)',
    valueFormatter: format,
    xAxisProps: { minTickGap: 32 },
    yAxisProps: { tickFormatter: formatTick, allowDecimals: false, width: 52 },
  };
  return stepped ? (
    <AreaChart {...chart} curveType="stepAfter" withDots={days.length < FEW_POINTS} />
  ) : (
    <BarChart {...chart} maxBarWidth={48} />
  );
}
