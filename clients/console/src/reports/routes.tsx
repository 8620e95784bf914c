import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Outlet, Route, Routes } from 'react-router';
import { Page, PageTabs } from '../kit';
import { NotFound } from '../shell/not-found';
import { ForTheAccountant } from './for-the-accountant';
import { InvoicesReport } from './invoices-report';
import { PeriodPicker } from './period-picker';
import { SalesReport } from './sales-report';
import { StockReport } from './stock-report';
import { TakingsReport } from './takings-report';
import { TaxReport } from './tax-report';
import { usePeriod } from './use-period';

const REPORTS = [
  { path: '', label: 'Takings', Report: TakingsReport },
  { path: 'sales', label: 'Sales', Report: SalesReport },
  { path: 'tax', label: 'Tax', Report: TaxReport },
  { path: 'invoices', label: 'Invoices', Report: InvoicesReport },
  { path: 'stock', label: 'Stock', Report: StockReport },
];
const TABS = REPORTS.map(({ path, label }) => ({ to: path ? `/reports/${path}` : '/reports', label }));

export default function ReportRoutes(): ReactNode {
  const chosen = usePeriod('this-month');
  const frame = (
    <Page title="Reports">
      <ForTheAccountant />
      <PageTabs tabs={TABS} sharesFilters>
        <Stack>
          <PeriodPicker {...chosen} />
          <Outlet />
        </Stack>
      </PageTabs>
    </Page>
  );
  return (
    <Routes>
      <Route element={frame}>
        {REPORTS.map(({ path, Report }) => (
          <Route key={path} path={path} element={<Report period={chosen.period} />} />
        ))}
      </Route>
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
