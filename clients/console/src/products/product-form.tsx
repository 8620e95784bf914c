import {
  Alert,
  Button,
  Checkbox,
  NativeSelect,
  NumberInput,
  SimpleGrid,
  Stack,
  Text,
  Textarea,
  TextInput,
} from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { PreconditionFailedError, type Schemas } from 'smart-shelf-sdk';
import { api, FormFooter, MoneyInput, useAction } from '../kit';
import { type Option, OptionsField } from './options-field';
import { ifUnchanged, type Product, STATUS_CHOICES } from './product';

interface Values extends Record<'name' | 'sku' | 'barcode' | 'unit' | 'family' | 'description', string> {
  price: number | null;
  pricePer: number | string;
  status: Product['status'];
  reorderPoint: number | string;
  tracksStock: boolean;
  tracksLots: boolean;
  options: Option[];
}

function valuesOf(product?: Product): Values {
  return {
    name: product?.name ?? '',
    sku: product?.sku ?? '',
    barcode: product?.barcode ?? '',
    unit: product?.unit ?? 'each',
    family: product?.family ?? '',
    description: product?.description ?? '',
    price: product?.price ?? null,
    pricePer: product?.pricePer ?? 1,
    tracksStock: product?.tracksStock ?? true,
    status: product?.status ?? 'active',
    reorderPoint: product?.reorderPoint ?? '',
    tracksLots: product?.tracksLots ?? false,
    options: Object.entries(product?.options ?? {}),
  };
}

function bodyOf({ price, pricePer, reorderPoint, options, ...fields }: Values): Schemas['SaveProductDto'] {
  return {
    ...fields,
    price: Number(price),
    pricePer: Number(pricePer),
    reorderPoint: reorderPoint === '' ? null : Number(reorderPoint),
    options: Object.fromEntries(options),
  };
}

interface ProductFormProps {
  product?: Product;
  onSaved: (product: Product) => void;
  onCancel: () => void;
}

export function ProductForm({ product: latest, onSaved, onCancel }: ProductFormProps): ReactNode {
  // The page keeps reading the product, but an edit rests on the version that the form was filled from.
  const [base, setBase] = useState(latest);
  const form = useForm<Values>({
    initialValues: valuesOf(base),
    validate: {
      price: (price) => (price === null ? 'Type a price' : null),
      options: (options) => (new Map(options).size < options.length ? 'Two options have the same name' : null),
    },
  });
  const action = useAction(
    (body: Schemas['SaveProductDto']) =>
      base
        ? api.patch('/products/{id}', { path: { id: base.id }, headers: ifUnchanged(base), body })
        : api.post('/products', { body }),
    { form, success: 'Product saved', onSuccess: onSaved },
  );
  const isStale = action.error instanceof PreconditionFailedError;

  function takeInLatest(): void {
    const before = valuesOf(base);
    const edits = Object.entries(form.values).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name as keyof Values]),
    );
    form.setValues({ ...valuesOf(latest), ...Object.fromEntries(edits) });
    setBase(latest);
    action.reset();
  }

  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(bodyOf(values)))}>
      <Stack>
        <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
        <SimpleGrid cols={{ base: 2, sm: 3 }}>
          <TextInput label="SKU" required {...form.getInputProps('sku')} />
          <MoneyInput label="Price" required {...form.getInputProps('price')} />
          <TextInput
            label="Barcode"
            // A scanner ends with Enter, which would save a half-filled form.
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
            {...form.getInputProps('barcode')}
          />
          <NativeSelect label="Status" data={STATUS_CHOICES} {...form.getInputProps('status')} />
          <TextInput label="Unit" required {...form.getInputProps('unit')} />
          <NumberInput label="Sold per" required min={1} allowDecimal={false} {...form.getInputProps('pricePer')} />
          <NumberInput
            label="Reorder point"
            allowDecimal={false}
            allowNegative={false}
            {...form.getInputProps('reorderPoint')}
          />
        </SimpleGrid>
        <Textarea label="Description" rows={2} resize="vertical" {...form.getInputProps('description')} />
        <TextInput
          label="Family"
          placeholder="Shared by the variants of one article"
          {...form.getInputProps('family')}
        />
        <OptionsField
          options={form.values.options}
          error={form.errors.options}
          onChange={(options) => form.setFieldValue('options', options)}
        />
        <Checkbox
          label="Keep stock of it (clear this for a service)"
          {...form.getInputProps('tracksStock', { type: 'checkbox' })}
        />
        <Checkbox
          label="Keep stock by lot, with expiry dates"
          {...form.getInputProps('tracksLots', { type: 'checkbox' })}
        />
        {isStale && (
          <Alert color="yellow">
            <Text size="sm">
              Someone else has edited this product, so nothing was saved. Load their changes, check the form and save
              again. The fields that you changed keep your values.
            </Text>
            <Button
              variant="default"
              size="xs"
              mt="sm"
              disabled={latest?.version === base?.version}
              onClick={takeInLatest}
            >
              Load their changes
            </Button>
          </Alert>
        )}
        <FormFooter action={isStale ? { error: null, isPending: false } : action} label="Save" onCancel={onCancel} />
      </Stack>
    </form>
  );
}
