import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import { DialogButton, formatUnits, NOTHING, RowsTable, Section, usePrice } from '../../kit';
import type { StockProduct } from '../goods/goods';
import { useLocations } from '../locations/use-locations';
import { BinForm, CostForm } from './level-forms';

type Level = Schemas['LocationStockDto'];

function Bin({ product, level }: { product: StockProduct; level: Level }): ReactNode {
  return (
    <DialogButton label={level.bin ?? 'Set a bin'} title="Where it is kept" size="compact-sm" maw={120}>
      {(close) => <BinForm product={product} level={level} close={close} />}
    </DialogButton>
  );
}

function Cost({ product, level }: { product: StockProduct; level: Level }): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const priceOf = usePrice();
  if (level.onHand === 0) return NOTHING;
  const cost = level.averageCost > 0 ? priceOf(level.averageCost, level.costPer, product.unit) : 'No cost';
  if (!isManager) return cost;
  return (
    <DialogButton label={cost} aria-label={`${cost}: correct the cost`} title="Correct the cost" size="compact-sm">
      {(close) => <CostForm product={product} level={level} close={close} />}
    </DialogButton>
  );
}

export function ByLocation({ product, levels }: { product: StockProduct; levels: Level[] }): ReactNode {
  const { nameOf } = useLocations();
  const { unit } = product;
  return (
    <Section title="By location">
      <RowsTable
        label="Stock by location"
        rows={levels.map((level) => ({ ...level, id: level.locationId }))}
        empty="No stock yet."
        columns={[
          { header: 'Location', cell: (level) => nameOf(level.locationId) },
          { header: 'Bin', cell: (level) => <Bin product={product} level={level} /> },
          { header: 'On hand', numeric: true, cell: (level) => formatUnits(level.onHand, unit) },
          { header: 'Reserved', numeric: true, secondary: true, cell: (level) => formatUnits(level.reserved, unit) },
          { header: 'Available', numeric: true, secondary: true, cell: (level) => formatUnits(level.available, unit) },
          { header: 'On order', numeric: true, secondary: true, cell: (level) => formatUnits(level.incoming, unit) },
          { header: 'Cost', numeric: true, cell: (level) => <Cost product={product} level={level} /> },
        ]}
      />
    </Section>
  );
}
