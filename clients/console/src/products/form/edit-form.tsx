import { Alert, NativeSelect, SimpleGrid, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, formatNumber, FormFooter, TAKES_CODE, useAction, useDraftForm } from '../../kit';
import { ifUnchanged, type Product, STATUS_CHOICES } from '../product';
import { BarcodeInput, FurtherBarcodes } from './barcode-fields';
import { type Option, OptionsField } from './options-field';
import { PriceFields, TrackingFields } from './product-fields';
import { barcodesOf, checkPrice, type ProductValues, sharedFieldsOf, valuesOf } from './product-values';

interface Values extends ProductValues {
  barcode: string;
  family: string;
  options: Option[];
}

const LABELS = {
  sku: 'SKU',
  family: 'Variant group',
  barcodes: 'Further barcodes',
  pricePer: 'Sold by',
  tracking: 'Track stock',
  reorderPoint: 'Warn when stock is down to',
  weightGrams: 'Shipping weight',
};

function editValuesOf(product: Product): Values {
  const { barcode, family, options } = product;
  return { ...valuesOf(product), barcode: barcode ?? '', family: family ?? '', options: Object.entries(options) };
}

export function EditForm({ product, close }: { product: Product; close: () => void }): ReactNode {
  const form = useDraftForm<Values>(`product:${product.id}`, {
    initialValues: editValuesOf(product),
    validate: {
      price: checkPrice,
      options: (options) => (new Map(options).size < options.length ? 'Two options have the same name' : null),
    },
  });

  async function save(values: Values): Promise<Product> {
    const path = { id: product.id };
    const stored = await api.get('/products/{id}', { path });
    form.refuseIfChanged(editValuesOf(stored), LABELS);
    const { sku, barcode, family, options } = values;
    const own = { sku, barcode, family, barcodes: barcodesOf(values), options: Object.fromEntries(options) };
    const body = { ...sharedFieldsOf(values), ...own };
    return api.patch('/products/{id}', { path, headers: ifUnchanged(stored), body });
  }

  const action = useAction(save, { form, success: 'Product saved', onSuccess: close });
  const onHand = product.inventory?.onHand ?? 0;
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
        <Textarea label="Description" rows={2} resize="vertical" {...form.getInputProps('description')} />
        <PriceFields form={form}>
          <NativeSelect label="Status" data={STATUS_CHOICES} {...form.getInputProps('status')} />
        </PriceFields>
        {onHand > 0 && form.values.unit !== product.unit && (
          <Alert color="yellow">
            Stock is not converted: the {formatNumber(onHand)} on hand will count as {formatNumber(onHand)}{' '}
            {form.values.unit}. Count it again after saving.
          </Alert>
        )}
        <TrackingFields form={form} hasStock={onHand > 0} />
        <SimpleGrid cols={2}>
          <TextInput label="SKU" required {...TAKES_CODE} {...form.getInputProps('sku')} />
          <BarcodeInput productId={product.id} {...TAKES_CODE} {...form.getInputProps('barcode')} />
        </SimpleGrid>
        <FurtherBarcodes form={form} />
        <OptionsField
          options={form.values.options}
          error={form.errors.options}
          onChange={(options) => form.setFieldValue('options', options)}
        />
        {(product.family !== null || form.values.options.length > 0) && (
          <TextInput
            label="Variant group"
            description="Products with the same text here are variants of one another."
            {...form.getInputProps('family')}
          />
        )}
        <FormFooter action={action} form={form} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
