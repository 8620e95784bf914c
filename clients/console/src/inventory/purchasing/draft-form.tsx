import { CloseButton, Group, Select, Stack, Text, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  checkQuantity,
  costLabel,
  findProduct,
  FormFooter,
  LocationSelect,
  MoneyInput,
  ProductSearch,
  type Quantity,
  QuantityInput,
  ScanField,
  suffixOf,
  useAction,
  useAll,
  useDraftForm,
} from '../../kit';

type Order = Schemas['PurchaseOrderDto'];

interface Draft {
  supplierId: string | null;
  locationId: string | null;
  note: string;
  lines: {
    productId: string;
    name: string;
    unit: string;
    quantity: Quantity;
    unitCost: number | null;
    costPer: number;
  }[];
}

function valuesOf(order?: Order): Draft {
  return {
    supplierId: order?.supplierId ?? null,
    locationId: order?.locationId ?? null,
    note: order?.note ?? '',
    lines: (order?.lines ?? []).map(({ productId, name, unit, quantity, unitCost, costPer }) => ({
      productId,
      name,
      unit,
      quantity,
      unitCost,
      costPer,
    })),
  };
}

function save({ supplierId, locationId, note, lines }: Draft, id?: string): Promise<Order> {
  const body = {
    supplierId: supplierId ?? '',
    locationId: locationId ?? undefined,
    note: note.trim() || null,
    lines: lines.map(({ productId, quantity, unitCost, costPer }) => ({
      productId,
      quantity: Number(quantity),
      ...(unitCost !== null && { unitCost, costPer }),
    })),
  };
  return id
    ? api.put('/purchase-orders/{id}', { path: { id }, body })
    : api.post('/purchase-orders', { body: { ...body, draft: true } });
}

export function DraftForm({ order, close }: { order?: Order; close: () => void }): ReactNode {
  const navigate = useNavigate();
  const { data: suppliers = [], error } = useAll('/suppliers', {});
  const draftName = `purchase-order:${order?.id ?? 'new'}`;
  const form = useDraftForm<Draft>(draftName, {
    initialValues: valuesOf(order),
    validate: ({ supplierId, lines }) => ({
      supplierId: supplierId ? null : 'Choose a supplier',
      lines: lines.length > 0 ? null : 'Add a product',
      ...Object.fromEntries(lines.map(({ quantity }, index) => [`lines.${index}.quantity`, checkQuantity(quantity)])),
    }),
  });
  const action = useAction(
    async (draft: Draft) => {
      if (order)
        form.refuseIfChanged(valuesOf(await api.get('/purchase-orders/{id}', { path: { id: order.id } })), {
          locationId: 'Deliver to',
          lines: 'Products',
        });
      return save(draft, order?.id);
    },
    {
      form,
      success: 'Draft saved',
      onSuccess: ({ id }) => (order ? close() : void navigate(`/inventory/purchase-orders/${id}`)),
    },
  );

  /** Gives how many of the product the order now has. */
  function add({ id, displayName: name, unit, pricePer }: Schemas['ProductDto'], units = 1): number {
    form.clearFieldError('lines');
    const { lines } = form.getValues();
    const index = lines.findIndex(({ productId }) => productId === id);
    const quantity = Number(lines[index]?.quantity ?? 0) + (unit !== 'each' && units === 1 ? pricePer : units);
    if (index >= 0) form.setFieldValue(`lines.${index}.quantity`, quantity);
    else form.insertListItem('lines', { productId: id, name, unit, quantity, unitCost: null, costPer: pricePer });
    return quantity;
  }

  async function addScanned(code: string): Promise<string> {
    const { product, quantity } = await findProduct(code);
    return `${product.displayName}: ${add(product, quantity)}${suffixOf(product.unit)} on the order`;
  }

  return (
    <form onSubmit={form.onSubmit((draft) => action.mutate(draft))}>
      <Stack>
        <Group grow align="flex-start">
          <Select
            label="Supplier"
            withAsterisk
            searchable
            nothingFoundMessage="Add it under Suppliers first"
            data={suppliers.map(({ id, name }) => ({ value: id, label: name }))}
            {...form.getInputProps('supplierId')}
            error={form.errors.supplierId ?? error?.message}
          />
          <LocationSelect label="Deliver to" {...form.getInputProps('locationId')} />
        </Group>
        {form.values.lines.map(({ productId, name, unit, costPer }, index) => (
          <Group key={productId} gap="xs" align="flex-start" role="group" aria-label={name}>
            <Text size="sm" fw={500} flex={{ base: '1 1 100%', xs: 1 }} pt={{ xs: 32 }}>
              {name}
            </Text>
            <QuantityInput
              label="Quantity"
              w={100}
              suffix={suffixOf(unit)}
              {...form.getInputProps(`lines.${index}.quantity`)}
            />
            <MoneyInput
              label={costLabel(costPer, unit)}
              placeholder="Usual cost"
              w={150}
              {...form.getInputProps(`lines.${index}.unitCost`)}
            />
            <CloseButton mt={28} aria-label={`Remove ${name}`} onClick={() => form.removeListItem('lines', index)} />
          </Group>
        ))}
        <ScanField
          name={draftName}
          description="Each scan adds one unit, or one case."
          onScan={addScanned}
          autoFocus={false}
        />
        <ProductSearch onPick={add} {...(form.errors.lines ? { error: form.errors.lines } : {})} />
        <Textarea label="Note" {...form.getInputProps('note')} />
        <FormFooter action={action} form={form} label="Save the draft" onCancel={close} />
      </Stack>
    </form>
  );
}
