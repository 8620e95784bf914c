import { Checkbox, Group, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  costLabel,
  FormFooter,
  isNotFound,
  MoneyInput,
  ProductSearch,
  type Quantity,
  QuantityInput,
  suffixOf,
  TAKES_CODE,
  useAction,
  useDraftForm,
} from '../../kit';

type Terms = Schemas['SupplierProductDto'];
type Product = Pick<Terms, 'productId' | 'displayName' | 'unit' | 'costPer'>;

interface Values {
  product: Product | null;
  unitCost: number | null;
  supplierSku: string;
  packSize: Quantity;
  leadTimeDays: Quantity;
  preferred: boolean;
}

interface TermsFormProps {
  supplierId: string;
  terms?: Terms;
  close: () => void;
}

const NO_TERMS: Values = {
  product: null,
  unitCost: null,
  supplierSku: '',
  packSize: 1,
  leadTimeDays: '',
  preferred: false,
};

function valuesOf({ productId, displayName, unit, costPer, ...terms }: Terms): Values {
  const { unitCost, packSize, preferred } = terms;
  return {
    product: { productId, displayName, unit, costPer },
    unitCost,
    packSize,
    preferred,
    supplierSku: terms.supplierSku ?? '',
    leadTimeDays: terms.leadTimeDays ?? '',
  };
}

/** Saving replaces a product's terms, so adding it a second time would wipe out its pack size and its SKU. */
async function refuseIfListed(path: { id: string; productId: string }): Promise<void> {
  try {
    const { displayName } = await api.get('/suppliers/{id}/products/{productId}', { path });
    throw new Error(`${displayName} is on this supplier’s list already. Change its terms there.`);
  } catch (error) {
    if (!isNotFound(error)) throw error;
  }
}

export function TermsForm({ supplierId, terms, close }: TermsFormProps): ReactNode {
  const form = useDraftForm(`terms:${supplierId}:${terms?.productId ?? 'new'}`, {
    initialValues: terms ? valuesOf(terms) : NO_TERMS,
  });
  const { product, unitCost, supplierSku, packSize, leadTimeDays, preferred } = form.values;
  const action = useAction(
    async ({ productId, costPer }: Product) => {
      const path = { id: supplierId, productId };
      if (terms)
        form.refuseIfChanged(valuesOf(await api.get('/suppliers/{id}/products/{productId}', { path })), {
          supplierSku: 'Supplier’s SKU',
          leadTimeDays: 'Days to deliver',
        });
      else await refuseIfListed(path);
      return api.put('/suppliers/{id}/products/{productId}', {
        path,
        body: {
          unitCost: unitCost ?? 0,
          costPer,
          supplierSku: supplierSku.trim() || null,
          packSize: Number(packSize),
          leadTimeDays: leadTimeDays === '' ? null : Number(leadTimeDays),
          preferred,
        },
      });
    },
    { form, success: 'Terms saved', onSuccess: close },
  );

  function pick({ id, displayName, unit, pricePer }: Schemas['ProductDto']): void {
    form.setValues({ product: { productId: id, displayName, unit, costPer: pricePer } });
  }

  if (!product) return <ProductSearch label="Product" data-autofocus onPick={pick} />;
  return (
    <form onSubmit={form.onSubmit(() => action.mutate(product))}>
      <Stack>
        <Text fw={500}>{product.displayName}</Text>
        <MoneyInput
          label={costLabel(product.costPer, product.unit)}
          required
          autoFocus={!terms}
          data-autofocus
          {...form.getInputProps('unitCost')}
        />
        <TextInput label="Supplier’s SKU" {...TAKES_CODE} {...form.getInputProps('supplierSku')} />
        <Group grow align="flex-start">
          <QuantityInput
            label="Pack size"
            suffix={suffixOf(product.unit)}
            required
            {...form.getInputProps('packSize')}
          />
          <QuantityInput label="Days to deliver" placeholder="The supplier’s" {...form.getInputProps('leadTimeDays')} />
        </Group>
        <Checkbox
          label="Prefer this supplier when reordering"
          {...form.getInputProps('preferred', { type: 'checkbox' })}
        />
        <FormFooter action={action} form={form} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
