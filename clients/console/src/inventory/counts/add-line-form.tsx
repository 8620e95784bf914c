import { Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, checkQuantity, FormFooter, ProductSearch, QuantityInput, useAction } from '../../kit';
import { LotFields, lotRefOf, NO_LOT } from '../lots/lot-fields';

export function AddLineForm({ countId, close }: { countId: string; close: () => void }): ReactNode {
  const [product, setProduct] = useState<Schemas['ProductDto']>();
  const form = useForm({
    initialValues: { entries: [{ quantity: '', lot: NO_LOT }] },
    validate: { entries: { quantity: checkQuantity } },
  });
  const action = useAction(
    ({ entries }: typeof form.values) =>
      api.post('/stock-counts/{id}/entries', {
        path: { id: countId },
        body: {
          entries: entries.map(({ quantity, lot }) => ({
            productId: product?.id,
            quantity: Number(quantity),
            lot: lotRefOf(lot),
          })),
        },
      }),
    { form, onSuccess: close },
  );
  if (!product) return <ProductSearch label="Product" data-autofocus onPick={setProduct} />;
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <Text fw={500}>{product.displayName}</Text>
        <QuantityInput label="Counted" required autoFocus {...form.getInputProps('entries.0.quantity')} />
        {product.tracksLots && (
          <LotFields
            productId={product.id}
            code={form.getInputProps('entries.0.lot.code')}
            expiresOn={form.getInputProps('entries.0.lot.expiresOn')}
          />
        )}
        <FormFooter action={action} label="Add" onCancel={close} />
      </Stack>
    </form>
  );
}
