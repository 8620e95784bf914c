import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  api,
  DOWNLOAD,
  ExportMenu,
  formatChange,
  formatUnits,
  PagedTable,
  Section,
  useAll,
  usePage,
  usePrice,
} from '../../kit';
import type { StockProduct } from '../goods/goods';
import { useLocations } from '../locations/use-locations';
import { Cause } from './cause';
import { UndoMovement } from './undo-movement';

export function Ledger({
  product: { id, unit },
  locationId,
}: {
  product: StockProduct;
  locationId?: string;
}): ReactNode {
  const priceOf = usePrice();
  const { nameOf } = useLocations();
  const query = { product_id: id, location_id: locationId };
  const movements = usePage('/inventory/movements', { query });
  const { data: reversals } = useAll('/inventory/movements', { query: { ...query, reason: 'reversal', limit: 100 } });
  const undoneIds = new Set(reversals?.map(({ reversesId }) => reversesId));
  return (
    <Section
      title="Stock history"
      actions={
        <ExportMenu
          download={(format) => api.download('/inventory/movements', { ...DOWNLOAD, query: { ...query, format } })}
        />
      }
    >
      <PagedTable
        label="Stock history"
        query={movements}
        empty="No stock has moved yet."
        columns={[
          {
            header: 'What happened',
            cell: (entry) => <Cause entry={entry} details={entry.lot ? [`Lot ${entry.lot.code}`] : entry.serials} />,
          },
          { header: 'Location', secondary: true, cell: (entry) => nameOf(entry.locationId) },
          {
            header: 'Cost',
            numeric: true,
            secondary: true,
            cell: (entry) => priceOf(entry.unitCost, entry.costPer, unit),
          },
          { header: 'Change', numeric: true, cell: (entry) => formatChange(entry.quantity, unit) },
          { header: 'Left', numeric: true, secondary: true, cell: (entry) => formatUnits(entry.balanceAfter, unit) },
          {
            header: 'Actions',
            quiet: true,
            numeric: true,
            cell: (entry) =>
              undoneIds.has(entry.id) ? <Badge color="gray">Undone</Badge> : <UndoMovement entry={entry} unit={unit} />,
          },
        ]}
      />
    </Section>
  );
}
