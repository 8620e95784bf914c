import { Checkbox, Group, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, FormFooter, labelPer, MoneyInput, ProductSearch, QuantityInput, useAction } from '../../kit';

interface TermsFormProps {
  supplierId: string;
  terms?: Schemas['SupplierProductDto'];
  close: () => void;
}

export function TermsForm({ supplierId, terms, close }: TermsFormProps): ReactNode {
  const [product, setProduct] = useState(
    terms && { id: terms.productId, displayName: terms.displayName, pricePer: terms.costPer },
  );
  const form = useForm({
    initialValues: {
      unitCost: terms?.unitCost ?? null,
      supplierSku: terms?.supplierSku ?? '',
      packSize: terms?.packSize ?? 1,
      leadTimeDays: terms?.leadTimeDays ?? '',
      preferred: terms?.preferred ?? false,
    },
  });
  const action = useAction(
    (productId: string) => {
      const { unitCost, supplierSku, leadTimeDays, ...rest } = form.getValues();
      return api.put('/suppliers/{id}/products/{productId}', {
        path: { id: supplierId, productId },
        body: {
          ...rest,
          unitCost: unitCost ?? 0,
          costPer: product?.pricePer,
          supplierSku: supplierSku.trim() || null,
          leadTimeDays: leadTimeDays === '' ? null : Number(leadTimeDays),
        },
      });
    },
    { form, success: 'Terms saved', onSuccess: close },
  );
  if (!product) return <ProductSearch label="Product" data-autofocus onPick={setProduct} />;
  return (
    <form onSubmit={form.onSubmit(() => action.mutate(product.id))}>
      <Stack>
        <Text fw={500}>{product.displayName}</Text>
        <MoneyInput
          label={labelPer('Unit cost', product.pricePer)}
          required
          autoFocus={!terms}
          data-autofocus
          {...form.getInputProps('unitCost')}
        />
        <TextInput label="Supplier’s SKU" {...form.getInputProps('supplierSku')} />
        <Group grow align="flex-start">
          <QuantityInput label="Pack size" required {...form.getInputProps('packSize')} />
          <QuantityInput
            label="Lead time in days"
            placeholder="The supplier’s"
            {...form.getInputProps('leadTimeDays')}
          />
        </Group>
        <Checkbox
          label="Prefer this supplier when reordering"
          {...form.getInputProps('preferred', { type: 'checkbox' })}
        />
        <FormFooter action={action} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
