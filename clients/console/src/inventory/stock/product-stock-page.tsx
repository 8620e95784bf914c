import { Anchor, Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { formatDate, formatNumber, Loaded, Page, RowsTable, Section, useGet, useSearchParam } from '../../kit';
import { Figures } from '../figures';
import { RecordLink } from '../links';
import { LocationFilter } from '../locations/location-filter';
import { useLocations } from '../locations/use-locations';
import { Ledger } from './ledger';
import { LevelChart } from './level-chart';
import { StockActions } from './stock-actions';

function Stock({ stock, locationId }: { stock: Schemas['ProductInventoryDto']; locationId?: string }): ReactNode {
  const { nameOf } = useLocations();
  const charted = locationId ? stock.locations.find((level) => level.locationId === locationId) : stock;
  return (
    <>
      <Figures
        figures={{
          'On hand': formatNumber(stock.onHand),
          Reserved: formatNumber(stock.reserved),
          Available: formatNumber(stock.available),
          Incoming: formatNumber(stock.incoming),
        }}
      />
      <Section title="By location">
        <RowsTable
          label="Stock by location"
          rows={stock.locations}
          empty="No stock yet."
          columns={[
            { header: 'Location', cell: (level) => nameOf(level.locationId) },
            { header: 'On hand', numeric: true, cell: (level) => formatNumber(level.onHand) },
            { header: 'Reserved', numeric: true, secondary: true, cell: (level) => formatNumber(level.reserved) },
            { header: 'Available', numeric: true, cell: (level) => formatNumber(level.available) },
            { header: 'Incoming', numeric: true, cell: (level) => formatNumber(level.incoming) },
          ]}
        />
      </Section>
      {stock.lots && (
        <Section title="By lot">
          <RowsTable
            label="Stock by lot"
            rows={stock.lots.map((lot) => ({ lot }))}
            empty="No lot is on hand."
            columns={[
              {
                header: 'Lot',
                cell: ({ lot }) => (
                  <RecordLink to={`/inventory/lots/${lot.id}`} detail={nameOf(lot.locationId)}>
                    {lot.code}
                  </RecordLink>
                ),
              },
              {
                header: 'Expires',
                cell: ({ lot }) => (
                  <>
                    {formatDate(lot.expiresOn)} {lot.expired && <Badge color="red">Expired</Badge>}
                  </>
                ),
              },
              { header: 'On hand', numeric: true, cell: ({ lot }) => formatNumber(lot.onHand) },
              { header: 'Reserved', numeric: true, secondary: true, cell: ({ lot }) => formatNumber(lot.reserved) },
            ]}
          />
        </Section>
      )}
      <Section title="Level" actions={<LocationFilter />}>
        <LevelChart productId={stock.productId} locationId={locationId} onHand={charted?.onHand ?? 0} />
      </Section>
      <Ledger productId={stock.productId} locationId={locationId} />
    </>
  );
}

export function ProductStockPage(): ReactNode {
  const { id = '' } = useParams();
  const [locationId] = useSearchParam('location');
  const stock = useGet('/products/{id}/inventory', { path: { id } });
  return (
    <Loaded query={useGet('/products/{id}', { path: { id } })}>
      {(product) => (
        <Page
          title={product.displayName}
          back={{ to: '/inventory', label: 'Inventory' }}
          description={
            <>
              {product.sku} ·{' '}
              <Anchor component={Link} to={`/products/${id}`} underline="always" inherit>
                Product details
              </Anchor>
            </>
          }
          actions={<StockActions product={product} start={{ locationId: locationId ?? null }} />}
        >
          <Loaded query={stock}>{(data) => <Stock stock={data} locationId={locationId} />}</Loaded>
        </Page>
      )}
    </Loaded>
  );
}
