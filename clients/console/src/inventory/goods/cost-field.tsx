import { Alert, Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { costLabel, MoneyInput, useGet, usePrice } from '../../kit';
import { useLocations } from '../locations/use-locations';
import type { StockProduct } from './goods';

/** Its form cannot be sent until the box is ticked. */
export function NoCostWarning({ children = 'These goods have no cost.' }: { children?: ReactNode }): ReactNode {
  return (
    <Alert color="yellow" p="sm">
      <Text size="sm" c="var(--mantine-color-text)" mb="xs">
        {children} Your stock would be worth too little, and your profit would look too high.
      </Text>
      <Checkbox required label="Take them in for nothing" />
    </Alert>
  );
}

/** The level whose cost goods get when they bring none. A location that never had the product takes another's. */
export function costingLevel(
  { locations }: Schemas['ProductInventoryDto'],
  locationId: string | undefined,
): Schemas['LocationStockDto'] | undefined {
  return locations.find((level) => level.locationId === locationId) ?? locations.find((level) => level.averageCost > 0);
}

interface CostFieldProps {
  product: StockProduct;
  locationId: string | null;
  value: number | null;
  onChange: (unitCost: number | null) => void;
}

/** The cost of goods that come without a purchase order. It may stay empty only once the usual cost is known. */
export function CostField({ product, locationId, value, onChange }: CostFieldProps): ReactNode {
  const priceOf = usePrice();
  const { defaultId } = useLocations();
  const { data: stock } = useGet('/products/{id}/inventory', { path: { id: product.id } });
  const { averageCost = 0, costPer = 1 } = (stock && costingLevel(stock, locationId ?? defaultId)) ?? {};
  return (
    <>
      <MoneyInput
        label={costLabel(product.pricePer, product.unit)}
        placeholder={averageCost > 0 ? `As before: ${priceOf(averageCost, costPer, product.unit)}` : 'What you paid'}
        required={!stock}
        withAsterisk={false}
        value={value}
        onChange={onChange}
      />
      {(value === 0 || (value === null && stock && averageCost === 0)) && <NoCostWarning />}
    </>
  );
}
