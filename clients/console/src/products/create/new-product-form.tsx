import { Divider, MultiSelect, NativeSelect, SimpleGrid, Stack, Text, Textarea, TextInput, Title } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { FormFooter, holdEnter, MoneyInput, Section, useAction, useAll, useDraftForm } from '../../kit';
import { inTreeOrder } from '../category-tree';
import { FurtherBarcodes } from '../form/barcode-fields';
import { amountLabel } from '../form/measures';
import { PriceField, PriceFields, TrackingFields } from '../form/product-fields';
import type { FieldsProps } from '../form/product-values';
import { STATUS_CHOICES } from '../product';
import { ChoicesField } from './choices-field';
import { createProducts } from './create-products';
import { baseSkuOf, blankValues, type NewValues, type Origin, valuesLike } from './new-values';
import { OpeningStock } from './opening-stock';
import { RowList } from './row-list';
import { checkValues, optionsOfOrigin, rowsOf, wanted } from './rows';

function Part({ title }: { title: string }): ReactNode {
  return (
    <>
      <Divider />
      <Title order={2}>{title}</Title>
    </>
  );
}

function CostField({ form }: FieldsProps<NewValues>): ReactNode {
  if (form.values.tracking === 'none') return null;
  return <MoneyInput label={amountLabel('Cost', form.values)} {...form.getInputProps('cost')} />;
}

function Basics({ form }: FieldsProps<NewValues>): ReactNode {
  const categories = inTreeOrder(useAll('/categories', {}).data).map(({ id, path }) => ({ value: id, label: path }));
  return (
    <>
      <TextInput label="Name" required autoFocus {...form.getInputProps('name')} />
      <Textarea label="Description" rows={2} resize="vertical" {...form.getInputProps('description')} />
      <PriceFields form={form}>
        <CostField form={form} />
      </PriceFields>
      <SimpleGrid cols={{ base: 2, sm: 3 }}>
        <TextInput label="SKU" placeholder={baseSkuOf(form.values) || 'From the name'} {...form.getInputProps('sku')} />
        <NativeSelect label="Status" data={STATUS_CHOICES} {...form.getInputProps('status')} />
        {categories.length > 0 && (
          <MultiSelect label="Categories" searchable data={categories} {...form.getInputProps('categoryIds')} />
        )}
      </SimpleGrid>
      <TrackingFields form={form} />
    </>
  );
}

function VariantBasics({ form }: FieldsProps<NewValues>): ReactNode {
  return (
    <SimpleGrid cols={{ base: 2, sm: 3 }}>
      <TextInput label="Name" required {...form.getInputProps('name')} />
      <PriceField form={form} />
      <CostField form={form} />
    </SimpleGrid>
  );
}

function showFirstError(): void {
  const shown = (): Element | null => document.querySelector('form .mantine-InputWrapper-error');
  requestAnimationFrame(() => shown()?.scrollIntoView({ block: 'center' }));
}

/** Makes a product, with or without variants, or adds variants to the product of `origin`. */
export function NewProductForm({ origin: latest, barcode }: { origin?: Origin; barcode?: string }): ReactNode {
  const navigate = useNavigate();
  // After a lost answer the rows must stay as they are, so that a second try is the same request.
  const [origin] = useState(latest);
  const form = useDraftForm<NewValues>(origin ? `variants:${origin.product.id}` : `new-product:${barcode ?? ''}`, {
    initialValues: origin ? valuesLike(origin) : blankValues(barcode),
    validate: (values) => checkValues(values, origin),
  });
  const leaveFor = (id?: string): void => void navigate(id ? `/products/${id}` : '/products', { replace: true });
  const action = useAction((values: NewValues) => createProducts(values, origin), {
    form,
    success: ({ length }) => (length > 1 ? `${length} variants added` : 'Product saved'),
    onSuccess: ([first]) => leaveFor((origin?.product ?? first)?.id),
  });
  const rows = rowsOf(form.values, origin);
  const count = wanted(rows).length;
  const hasFixedNames = Object.keys(origin?.product.options ?? {}).length > 0;
  const adopted = origin && !hasFixedNames && Object.values(optionsOfOrigin(origin, form.values)).join(', ');
  return (
    <Section>
      <form onKeyDown={holdEnter} onSubmit={form.onSubmit((values) => action.mutate(values), showFirstError)}>
        <Stack>
          {origin ? <VariantBasics form={form} /> : <Basics form={form} />}
          <Part title="Options" />
          <ChoicesField form={form} hasFixedNames={hasFixedNames} />
          {adopted && (
            <Text size="sm">
              The product that you have, with its stock, becomes <b>{adopted}</b>.
            </Text>
          )}
          {rows.length > 0 && (
            <>
              <Part title="Stock and barcodes" />
              <RowList form={form} rows={rows} />
            </>
          )}
          {!origin && form.values.choices.length === 0 && <FurtherBarcodes form={form} />}
          <OpeningStock form={form} rows={rows} />
          <FormFooter
            action={action}
            form={form}
            label={count > 1 ? `Save ${count} variants` : 'Save'}
            onCancel={() => leaveFor(origin?.product.id)}
          />
        </Stack>
      </form>
    </Section>
  );
}
