import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { DownloadMenu } from '../inventory/download-menu';
import { daysAgo } from '../inventory/store-days';
import { api, DOWNLOAD, Section, useStore } from '../kit';

export function Reports({ days }: { days: number }): ReactNode {
  const from = daysAgo(useStore().timeZone, days - 1);
  const reports = [
    { label: 'Sales by day', path: '/reports/sales', query: { from, group_by: 'day' } },
    { label: 'Sales by product', path: '/reports/sales', query: { from, group_by: 'product' } },
    { label: 'Stock', path: '/reports/stock', query: {} },
    { label: 'Valuation', path: '/reports/valuation', query: {} },
    { label: 'Reorder', path: '/reports/reorder', query: {} },
    { label: 'Expiry', path: '/reports/expiring', query: {} },
  ] as const;
  return (
    <Section title="Reports">
      <Group gap="xs">
        {reports.map(({ label, path, query }) => (
          <DownloadMenu
            key={label}
            label={label}
            formats={['csv', 'pdf']}
            download={(format) => api.download(path, { ...DOWNLOAD, query: { ...query, format } })}
          />
        ))}
      </Group>
    </Section>
  );
}
