import { Button, CloseButton, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  checkQuantity,
  FormFooter,
  isNotFound,
  labelPer,
  Loaded,
  MoneyInput,
  type Quantity,
  QuantityInput,
  useGet,
  usePrice,
} from '../../kit';
import { useRecordForm } from '../use-record-form';

interface Values {
  prices: { minQuantity: Quantity; price: number | null }[];
}

interface PricesProps {
  path: { id: string; productId: string };
  close: () => void;
}

async function readValues(path: PricesProps['path']): Promise<Values> {
  try {
    const { prices } = await api.get('/price-lists/{id}/products/{productId}', { path });
    return { prices: prices.map(({ minQuantity, price }) => ({ minQuantity, price })) };
  } catch (error) {
    if (isNotFound(error)) return { prices: [{ minQuantity: 1, price: null }] };
    throw error;
  }
}

function checkBreak(quantity: Quantity, { prices }: Values): string | null {
  if (prices.filter(({ minQuantity }) => minQuantity === quantity).length > 1) return 'Two prices have this quantity';
  return checkQuantity(quantity) ?? (Number(quantity) < 1 ? 'Type 1 or more' : null);
}

function Fields(props: PricesProps & { product: Schemas['ProductDto']; stored: Values }): ReactNode {
  const { path, close, product, stored } = props;
  const formatPrice = usePrice();
  const { form, onSubmit, footer } = useRecordForm({
    name: `list-price:${path.id}:${path.productId}`,
    initialValues: stored,
    validate: { prices: { minQuantity: checkBreak, price: (price) => (price === null ? 'Type a price' : null) } },
    read: () => readValues(path),
    write: (values) => {
      const prices = values.prices.map((row) => ({ minQuantity: Number(row.minQuantity), price: row.price ?? 0 }));
      return api.put('/price-lists/{id}/products/{productId}', { path, body: { prices } });
    },
    success: 'The prices are saved.',
    onSuccess: close,
  });
  const { prices } = form.values;
  const { unit, pricePer } = product;
  return (
    <form onSubmit={onSubmit}>
      <Stack>
        <Text size="sm" c="dimmed">
          Below the lowest quantity, the usual price of {formatPrice(product.price, pricePer, unit)} applies.
        </Text>
        {prices.map((_row, index) => (
          <Group key={index} role="group" aria-label={`Step ${index + 1}`} gap="xs" wrap="nowrap" align="flex-start">
            <QuantityInput
              label={unit === 'each' ? 'From quantity' : `From quantity (${unit})`}
              flex={1}
              {...form.getInputProps(`prices.${index}.minQuantity`)}
            />
            <MoneyInput
              label={labelPer('Price', pricePer, unit)}
              flex={1}
              autoFocus={index === 0}
              data-autofocus={index === 0 || undefined}
              {...form.getInputProps(`prices.${index}.price`)}
            />
            {prices.length > 1 && (
              <CloseButton mt={28} aria-label="Remove this step" onClick={() => form.removeListItem('prices', index)} />
            )}
          </Group>
        ))}
        <Button
          variant="default"
          mr="auto"
          onClick={() => form.insertListItem('prices', { minQuantity: '', price: null })}
        >
          Add a price for a larger quantity
        </Button>
        <FormFooter {...footer} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}

/** A product's prices in a list, whether or not it has any yet. */
export function PricesForm({ path, close }: PricesProps): ReactNode {
  const product = useGet('/products/{id}', { path: { id: path.productId } });
  // Nothing is cached, since the form starts from the first answer that it sees.
  const values = useQuery({ queryKey: ['list-price', path], queryFn: () => readValues(path), gcTime: 0 });
  return (
    <Loaded query={product}>
      {(loaded) => (
        <Loaded query={values}>
          {(stored) => <Fields path={path} close={close} product={loaded} stored={stored} />}
        </Loaded>
      )}
    </Loaded>
  );
}
