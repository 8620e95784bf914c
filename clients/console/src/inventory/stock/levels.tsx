import { Badge, Checkbox, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, DOWNLOAD, formatNumber, PagedTable, Section, usePage, useSearchParam } from '../../kit';
import { DownloadMenu } from '../download-menu';
import { StockLink } from '../links';
import { LocationFilter } from '../locations/location-filter';
import { useLocations } from '../locations/use-locations';

export function Available({ available, reorderPoint }: Schemas['LevelDto']): ReactNode {
  if (available === null || reorderPoint === null || available > reorderPoint) return formatNumber(available);
  return available > 0 ? <Badge color="yellow">Low: {formatNumber(available)}</Badge> : <Badge color="red">None</Badge>;
}

export function Levels(): ReactNode {
  const { nameOf } = useLocations();
  const [locationId] = useSearchParam('location');
  const [low, setLow] = useSearchParam('low');
  const query = { location_id: locationId, low_stock: low ? true : undefined, sort: 'name' as const };
  const levels = usePage('/inventory', { query });
  return (
    <Section
      title="Levels"
      actions={
        <DownloadMenu
          formats={['csv', 'xlsx']}
          download={(format) => api.download('/inventory', { ...DOWNLOAD, query: { ...query, format } })}
        />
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
          { header: 'Location', cell: (level) => nameOf(level.locationId) },
          { header: 'On hand', numeric: true, secondary: true, cell: (level) => formatNumber(level.onHand) },
          { header: 'Reserved', numeric: true, secondary: true, cell: (level) => formatNumber(level.reserved) },
          { header: 'Available', numeric: true, cell: (level) => <Available {...level} /> },
          { header: 'Incoming', numeric: true, secondary: true, cell: (level) => formatNumber(level.incoming) },
          {
            header: 'Reorder point',
            numeric: true,
            secondary: true,
            cell: (level) => formatNumber(level.reorderPoint),
          },
        ]}
      />
    </Section>
  );
}
