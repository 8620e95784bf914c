import { CloseButton, Group, MultiSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type DraftForm, isNotFound, useAll, useGet } from '../../kit';
import { inTreeOrder } from '../../products/category-tree';
import { ProductPicker } from '../product-picker';
import { LABELS, type PromotionValues } from './promotion-values';

function CoveredProduct({ id, onRemove }: { id: string; onRemove: () => void }): ReactNode {
  const { data, error } = useGet('/products/{id}', { path: { id } });
  const name = data ? `${data.displayName} (${data.sku})` : isNotFound(error) ? 'A deleted product' : '…';
  return (
    <Group gap="xs" justify="space-between" wrap="nowrap">
      <Text size="sm" truncate>
        {name}
      </Text>
      <CloseButton aria-label={`Remove ${name}`} onClick={onRemove} />
    </Group>
  );
}

export function CoveredGoods({ form, name }: { form: DraftForm<PromotionValues>; name: string }): ReactNode {
  const { data } = useAll('/categories', {});
  const { productIds, categoryIds } = form.values;
  const known = inTreeOrder(data).map(({ id, path }) => ({ value: id, label: path }));
  const unknown = categoryIds
    .filter((id) => !known.some(({ value }) => value === id))
    .map((value) => ({ value, label: data ? 'A deleted category' : '…' }));
  return (
    <>
      <MultiSelect
        label={LABELS.categoryIds}
        description="Those inside them count too."
        searchable
        nothingFoundMessage="No such category"
        data={[...known, ...unknown]}
        {...form.getInputProps('categoryIds')}
      />
      <ProductPicker
        name={name}
        description="Each product that you scan is covered."
        onPick={({ id }) => {
          form.setFieldValue('productIds', (ids) => [...new Set([...ids, id])]);
          form.clearFieldError('categoryIds');
        }}
      />
      {productIds.map((id, index) => (
        <CoveredProduct key={id} id={id} onRemove={() => form.removeListItem('productIds', index)} />
      ))}
    </>
  );
}
