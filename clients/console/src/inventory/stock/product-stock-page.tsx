import { Anchor, Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import {
  Figures,
  formatDate,
  formatUnits,
  Loaded,
  Page,
  RecordLink,
  RowsTable,
  Section,
  useGet,
  useSearchParam,
} from '../../kit';
import type { StockProduct } from '../goods/goods';
import { LocationFilter } from '../locations/location-filter';
import { useLocations } from '../locations/use-locations';
import { ByLocation } from './by-location';
import { Ledger } from './ledger';
import { LevelChart } from './level-chart';
import { StockActions } from './stock-actions';

interface StockProps {
  product: StockProduct;
  stock: Schemas['ProductInventoryDto'];
  locationId?: string;
}

function Stock({ product, stock, locationId }: StockProps): ReactNode {
  const { nameOf } = useLocations();
  const charted = locationId ? stock.locations.find((level) => level.locationId === locationId) : stock;
  return (
    <>
      <Figures
        figures={{
          'On hand': formatUnits(stock.onHand, product.unit),
          Reserved: formatUnits(stock.reserved, product.unit),
          Available: formatUnits(stock.available, product.unit),
          'On order': formatUnits(stock.incoming, product.unit),
        }}
      />
      <ByLocation product={product} levels={stock.locations} />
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
              { header: 'On hand', numeric: true, cell: ({ lot }) => formatUnits(lot.onHand, product.unit) },
              {
                header: 'Reserved',
                numeric: true,
                secondary: true,
                cell: ({ lot }) => formatUnits(lot.reserved, product.unit),
              },
            ]}
          />
        </Section>
      )}
      <Section title="On hand over time" actions={<LocationFilter />}>
        <LevelChart productId={stock.productId} locationId={locationId} onHand={charted?.onHand ?? 0} />
      </Section>
      <Ledger product={product} locationId={locationId} />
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
              {product.tracksSerials && (
                <>
                  {' · '}
                  <Anchor component={Link} to={`/inventory/serials?product=${id}`} underline="always" inherit>
                    Serial numbers
                  </Anchor>
                </>
              )}
            </>
          }
          actions={<StockActions product={product} start={{ locationId: locationId ?? null }} />}
        >
          <Loaded query={stock}>{(data) => <Stock product={product} stock={data} locationId={locationId} />}</Loaded>
        </Page>
      )}
    </Loaded>
  );
}
