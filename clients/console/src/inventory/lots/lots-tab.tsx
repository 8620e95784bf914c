import { Checkbox, Group, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import {
  formatDate,
  formatUnits,
  PagedTable,
  RecordLink,
  Section,
  TAKES_CODE,
  usePage,
  useSearchParam,
} from '../../kit';
import { EXPIRING_DAYS, ExpiryBadge } from './expiry-badge';

export function LotsTab(): ReactNode {
  const [expiring, setExpiring] = useSearchParam('expiring');
  const [typed, setTyped] = useState('');
  const [code] = useDebouncedValue(typed.trim(), 200);
  const lots = usePage('/lots', {
    query: { code: code || undefined, ...(expiring ? { expiring_within_days: EXPIRING_DAYS } : { order: 'desc' }) },
  });
  return (
    <Section title="Lots">
      <Group>
        <TextInput
          aria-label="Lot code"
          placeholder="Exact lot code"
          {...TAKES_CODE}
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        <Checkbox
          label={`In stock, and expiring within ${EXPIRING_DAYS} days`}
          checked={Boolean(expiring)}
          onChange={(event) => setExpiring(event.currentTarget.checked ? 'true' : null)}
        />
      </Group>
      <PagedTable
        label="Lots"
        query={lots}
        empty={
          code || expiring ? 'No lot matches.' : 'No lots yet. They appear when a product that tracks lots is received.'
        }
        columns={[
          {
            header: 'Lot',
            cell: (lot) => (
              <RecordLink to={`/inventory/lots/${lot.id}`} detail={lot.displayName}>
                {lot.code}
              </RecordLink>
            ),
          },
          {
            header: 'SKU',
            secondary: true,
            cell: (lot) => <RecordLink to={`/inventory/products/${lot.productId}`}>{lot.sku}</RecordLink>,
          },
          { header: 'Expires', secondary: true, cell: (lot) => formatDate(lot.expiresOn) },
          {
            header: 'Time left',
            cell: (lot) => <ExpiryBadge daysLeft={lot.daysLeft} isRecalled={lot.recalledAt !== null} />,
          },
          { header: 'On hand', numeric: true, cell: (lot) => formatUnits(lot.onHand, lot.unit) },
        ]}
      />
    </Section>
  );
}
