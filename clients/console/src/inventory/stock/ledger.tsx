import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, DOWNLOAD, formatNumber, formatTime, humanise, PagedTable, Section, usePrice, usePage } from '../../kit';
import { DownloadMenu } from '../download-menu';
import { RecordLink } from '../links';
import { useLocations } from '../locations/use-locations';
import { formatChange } from './format-change';

const PAGES: Record<string, string> = {
  order: '/orders',
  purchase_order: '/inventory/purchase-orders',
  stock_count: '/inventory/counts',
};

function Cause({ reason, referenceType, referenceId, lot, serials, note }: Schemas['MovementDto']): ReactNode {
  const page = referenceType && PAGES[referenceType];
  const detail = [lot && `Lot ${lot.code}`, ...serials, note].filter(Boolean).join(' · ');
  return (
    <>
      {page && referenceId ? (
        <RecordLink to={`${page}/${referenceId}`}>{humanise(reason)}</RecordLink>
      ) : (
        humanise(reason)
      )}
      <Text size="xs" c="dimmed">
        {detail}
      </Text>
    </>
  );
}

export function Ledger({ productId, locationId }: { productId: string; locationId?: string }): ReactNode {
  const priceOf = usePrice();
  const { nameOf } = useLocations();
  const query = { product_id: productId, location_id: locationId };
  const movements = usePage('/inventory/movements', { query });
  return (
    <Section
      title="Ledger"
      actions={
        <DownloadMenu
          formats={['csv', 'xlsx']}
          download={(format) => api.download('/inventory/movements', { ...DOWNLOAD, query: { ...query, format } })}
        />
      }
    >
      <PagedTable
        label="Ledger entries"
        query={movements}
        empty="No stock has moved yet."
        columns={[
          { header: 'When', cell: (entry) => formatTime(entry.createdAt) },
          { header: 'Reason', cell: (entry) => <Cause {...entry} /> },
          { header: 'Location', secondary: true, cell: (entry) => nameOf(entry.locationId) },
          {
            header: 'Unit cost',
            numeric: true,
            secondary: true,
            cell: (entry) => priceOf(entry.unitCost, entry.costPer),
          },
          { header: 'Change', numeric: true, cell: (entry) => formatChange(entry.quantity) },
          { header: 'Balance', numeric: true, cell: (entry) => formatNumber(entry.balanceAfter) },
        ]}
      />
    </Section>
  );
}
