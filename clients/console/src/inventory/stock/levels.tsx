import { Badge, Checkbox, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  DOWNLOAD,
  ExportMenu,
  formatUnits,
  NOTHING,
  PagedTable,
  Section,
  usePage,
  useSearchParam,
} from '../../kit';
import { StockLink } from '../links';
import { LocationFilter } from '../locations/location-filter';
import { useLocations } from '../locations/use-locations';

export function Available({ available, reorderPoint, unit }: Schemas['LevelDto']): ReactNode {
  if (available === null || reorderPoint === null || available > reorderPoint) return formatUnits(available, unit);
  return available > 0 ? (
    <Badge color="yellow">Low: {formatUnits(available, unit)}</Badge>
  ) : (
    <Badge color="red">None</Badge>
  );
}

export function Levels(): ReactNode {
  const { nameOf, hasSeveral } = useLocations();
  const [locationId] = useSearchParam('location');
  const [low, setLow] = useSearchParam('low');
  const query = { location_id: locationId, low_stock: low ? true : undefined, sort: 'name' as const };
  const levels = usePage('/inventory', { query });
  return (
    <Section
      title="Stock levels"
      actions={
        <ExportMenu download={(format) => api.download('/inventory', { ...DOWNLOAD, query: { ...query, format } })} />
      }
    >
      <Group>
        <LocationFilter />
        <Checkbox
          label="Low stock only"
          checked={Boolean(low)}
          onChange={(event) => setLow(event.currentTarget.checked ? 'true' : null)}
        />
      </Group>
      <PagedTable
        label="Stock levels"
        query={levels}
        empty={low ? 'Nothing is at or below its reorder point.' : 'No stock here yet.'}
        columns={[
          { header: 'Product', cell: (level) => <StockLink {...level} /> },
          { header: 'Location', secondary: !hasSeveral, cell: (level) => nameOf(level.locationId) },
          { header: 'Bin', secondary: true, cell: (level) => level.bin ?? NOTHING },
          { header: 'On hand', numeric: true, secondary: true, cell: (level) => formatUnits(level.onHand, level.unit) },
          {
            header: 'Reserved',
            numeric: true,
            secondary: true,
            cell: (level) => formatUnits(level.reserved, level.unit),
          },
          { header: 'Available', numeric: true, cell: (level) => <Available {...level} /> },
          {
            header: 'On order',
            numeric: true,
            secondary: true,
            cell: (level) => formatUnits(level.incoming, level.unit),
          },
          {
            header: 'Reorder point',
            numeric: true,
            secondary: true,
            cell: (level) => formatUnits(level.reorderPoint, level.unit),
          },
        ]}
      />
    </Section>
  );
}
