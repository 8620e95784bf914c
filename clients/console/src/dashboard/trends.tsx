import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { Figures, Loaded, Section, useGet, useMoney, useSearchParam } from '../kit';
import { SalesChart } from '../reports/money-chart';
import { lastDays } from '../reports/periods';
import { useToday } from '../reports/use-period';

const PERIODS = [7, 30, 90];

export function Trends(): ReactNode {
  const money = useMoney();
  const [period, setPeriod] = useSearchParam('days');
  const days = PERIODS.find((known) => String(known) === period) ?? 30;
  const sales = useGet('/reports/sales', { query: { ...lastDays(useToday(), days), limit: 1 } });
  const values = useGet('/reports/valuation/history', { query: { days: 1 } });
  return (
    <Section
      title="Daily sales"
      actions={
        <SegmentedControl
          aria-label="Period"
          size="xs"
          value={String(days)}
          onChange={setPeriod}
          data={PERIODS.map((value) => ({ value: String(value), label: `${value} days` }))}
        />
      }
    >
      <Loaded query={sales}>{(report) => <SalesChart days={report.days} />}</Loaded>
      <Figures
        figures={{
          'Sales without tax': money(sales.data?.revenue),
          Margin: money(sales.data?.margin),
          Refunds: money(sales.data?.refunds),
          'Stock value now': money(values.data?.days.at(-1)?.value),
        }}
      />
    </Section>
  );
}
