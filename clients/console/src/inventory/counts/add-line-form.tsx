import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { checkQuantity, FormFooter, ProductSearch, useAction, useDraftForm } from '../../kit';
import { type Goods, namedUnits, NO_GOODS, type StockProduct } from '../goods/goods';
import { GoodsFields } from '../goods/goods-fields';
import { useCountEntries } from './use-count-entries';

export function AddLineForm({ countId, close }: { countId: string; close: () => void }): ReactNode {
  const { enter } = useCountEntries(countId);
  const form = useDraftForm<Goods & { product: StockProduct | null }>(`count-line:${countId}`, {
    initialValues: { ...NO_GOODS, product: null },
    validate: { quantity: (quantity) => checkQuantity(quantity || 0) },
  });
  const { product, ...goods } = form.values;
  const action = useAction(
    ({ id, tracksSerials }: StockProduct) =>
      enter([{ ...namedUnits(goods), ...(tracksSerials && { serials: goods.serials }), productId: id }]),
    { form, onSuccess: close },
  );
  if (!product)
    return <ProductSearch label="Product" data-autofocus onPick={(picked) => form.setValues({ product: picked })} />;
  return (
    <form onSubmit={form.onSubmit(() => action.mutate(product))}>
      <Stack>
        <Text fw={500}>{product.displayName}</Text>
        <GoodsFields
          label="Counted"
          description={product.tracksSerials ? 'Name all that are there. The others count as missing.' : undefined}
          productId={product.id}
          tracking={product}
          goods={goods}
          onChange={(change) => form.setValues(change(form.getValues()))}
        />
        <FormFooter action={action} form={form} label="Add" onCancel={close} />
      </Stack>
    </form>
  );
}
