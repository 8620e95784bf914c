import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { humanise, MoneyInput, QuantityInput, useAll } from '../../kit';
import { amountLabel, measureOf, MEASURES, quantityLabel } from './measures';
import type { FieldsProps } from './product-values';

const OTHER_UNIT = 'Another unit';
const TRACKING_CHOICES = [
  { value: 'units', label: 'By quantity' },
  { value: 'lots', label: 'By lot, with expiry dates' },
  { value: 'serials', label: 'By serial number' },
  { value: 'none', label: 'Not at all, as for a service' },
];

/** The classes that the shop has tax rates for. */
export function useTaxClasses(current = 'standard'): { value: string; label: string }[] {
  const { data: rates = [] } = useAll('/tax-rates', {});
  const classes = new Set(['standard', current, ...rates.map(({ taxClass }) => taxClass)]);
  return [...classes].map((value) => ({ value, label: humanise(value) }));
}

function SoldBy({ form }: FieldsProps): ReactNode {
  const [wantsOther, setWantsOther] = useState(!measureOf(form.values));
  const measure = wantsOther ? undefined : measureOf(form.values);

  function choose(chosen: string): void {
    const next = MEASURES.find(({ label }) => label === chosen);
    setWantsOther(!next);
    if (!next) return;
    const { unit, pricePer } = next;
    // The weight is that of one unit, so it does not carry over to another.
    form.setValues({ unit, pricePer, ...(unit !== form.values.unit && { weightGrams: unit === 'g' ? 1 : '' }) });
  }

  return (
    <>
      <NativeSelect
        label="Sold by"
        data={[...MEASURES.map(({ label }) => label), OTHER_UNIT]}
        value={measure?.label ?? OTHER_UNIT}
        onChange={({ target }) => choose(target.value)}
      />
      {!measure && (
        <>
          <TextInput label="Unit" placeholder="hour" required maxLength={30} {...form.getInputProps('unit')} />
          <QuantityInput label="Units that the price buys" required min={1} {...form.getInputProps('pricePer')} />
        </>
      )}
    </>
  );
}

export function PriceField({ form }: FieldsProps): ReactNode {
  return <MoneyInput label={amountLabel('Price', form.values)} required {...form.getInputProps('price')} />;
}

/** `children` come after the price. */
export function PriceFields({ form, children }: FieldsProps & { children?: ReactNode }): ReactNode {
  const taxClasses = useTaxClasses(form.values.taxClass);
  return (
    <SimpleGrid cols={{ base: 2, sm: 4 }}>
      <PriceField form={form} />
      {children}
      <SoldBy form={form} />
      <NativeSelect label="Tax class" data={taxClasses} {...form.getInputProps('taxClass')} />
    </SimpleGrid>
  );
}

export function TrackingFields({ form, hasStock = false }: FieldsProps & { hasStock?: boolean }): ReactNode {
  const { tracking, unit } = form.values;
  return (
    <SimpleGrid cols={{ base: 1, sm: 3 }}>
      <NativeSelect
        label="Track stock"
        data={TRACKING_CHOICES}
        disabled={hasStock}
        description={hasStock && 'This can change once none is on hand.'}
        inputWrapperOrder={['label', 'input', 'description', 'error']}
        {...form.getInputProps('tracking')}
      />
      {tracking !== 'none' && (
        <QuantityInput
          label={quantityLabel('Warn when stock is down to', form.values)}
          {...form.getInputProps('reorderPoint')}
        />
      )}
      {unit !== 'g' && <QuantityInput label="Shipping weight (g)" {...form.getInputProps('weightGrams')} />}
    </SimpleGrid>
  );
}
