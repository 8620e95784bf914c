import { Button, Group, NumberInput, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  type Column,
  formatNumber,
  formatUnits,
  Loaded,
  RecordLink,
  RowsTable,
  Section,
  useAction,
  useGet,
  useSearchParam,
} from '../../kit';
import { StockLink } from '../links';
import { LocationFilter } from '../locations/location-filter';

const SHOWN = 200;

const SETTINGS = [
  { name: 'salesDays', label: 'Days of past sales', min: 1, max: 730 },
  { name: 'safetyDays', label: 'Days of safety', min: 0, max: 365 },
  { name: 'coverDays', label: 'Days to order for', min: 0, max: 730 },
] as const;

const COLUMNS: Column<Schemas['SuggestionDto']>[] = [
  { header: 'Product', cell: (item) => <StockLink {...item} /> },
  {
    header: 'Supplier',
    cell: (item) =>
      item.supplierId ? (
        <RecordLink
          to={`/inventory/suppliers/${item.supplierId}`}
          detail={`${item.leadTimeDays} days, packs of ${formatUnits(item.packSize, item.unit)}`}
        >
          {item.supplierName}
        </RecordLink>
      ) : (
        'None: left out'
      ),
  },
  { header: 'Available', numeric: true, secondary: true, cell: (item) => formatUnits(item.available, item.unit) },
  {
    header: 'On order',
    numeric: true,
    secondary: true,
    cell: (item) => formatUnits(item.incoming + item.drafted, item.unit),
  },
  { header: 'Sold a day', numeric: true, secondary: true, cell: (item) => formatUnits(item.dailySales, item.unit) },
  { header: 'Days left', numeric: true, secondary: true, cell: (item) => formatNumber(item.daysOfCover) },
  {
    header: 'Reorder level',
    numeric: true,
    secondary: true,
    cell: (item) => formatUnits(item.reorderLevel, item.unit),
  },
  { header: 'Order', numeric: true, cell: (item) => <b>{formatUnits(item.suggestedQuantity, item.unit)}</b> },
];

export function ReorderTab(): ReactNode {
  const navigate = useNavigate();
  const [locationId] = useSearchParam('location');
  const [typed, setTyped] = useState({ salesDays: 30, safetyDays: 7, coverDays: 30 });
  const [days] = useDebouncedValue(typed, 300);
  const report = useGet('/reports/reorder', {
    query: {
      location_id: locationId,
      sales_days: days.salesDays,
      safety_days: days.safetyDays,
      cover_days: days.coverDays,
      limit: SHOWN,
    },
  });
  const drafting = useAction(() => api.post('/reports/reorder/purchase-orders', { body: { ...typed, locationId } }), {
    success: ({ purchaseOrders }) => `Drafts made: ${formatNumber(purchaseOrders.length)}`,
    onSuccess: () => void navigate('/inventory/purchase-orders?status=draft'),
  });
  const canDraft = report.data && (report.data.itemCount > SHOWN || report.data.items.some((item) => item.supplierId));
  return (
    <Section
      title="Reorder suggestions"
      actions={
        <Button disabled={!canDraft} loading={drafting.isPending} onClick={() => drafting.mutate()}>
          Draft purchase orders
        </Button>
      }
    >
      <Text size="sm" c="dimmed">
        The reorder level is what sells until a delivery comes, plus safety stock, or the product’s reorder point if
        that is higher. Drafts count as on order.
      </Text>
      <Group align="flex-end">
        {SETTINGS.map(({ name, ...input }) => (
          <NumberInput
            key={name}
            {...input}
            w={150}
            allowDecimal={false}
            allowNegative={false}
            value={typed[name]}
            onChange={(value) => typeof value === 'number' && setTyped({ ...typed, [name]: value })}
          />
        ))}
        <LocationFilter />
      </Group>
      <Loaded query={report}>
        {({ items, itemCount }) => (
          <>
            <RowsTable label="Suggestions" rows={items} columns={COLUMNS} empty="Nothing needs reordering." />
            {itemCount > SHOWN && (
              <Text size="sm" c="dimmed">
                These are the {SHOWN} most urgent. The drafts cover all {formatNumber(itemCount)}.
              </Text>
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}
