import { Alert, Checkbox, SimpleGrid, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { COUNTRY_CHOICES, currencyChoices, SearchSelect, timeZoneChoices, useStore } from '../../kit';
import { useHasAny } from '../use-has-any';
import { useLocks } from './locks';
import { LABELS, type StoreForm } from './store-values';

export function AddressFields({ form, hasLine2 }: { form: StoreForm; hasLine2?: boolean }): ReactNode {
  const part = (name: string, autoComplete: string): object => ({
    autoComplete,
    ...form.getInputProps(`address.${name}`),
  });
  return (
    <>
      <TextInput label="Street" {...part('line1', 'address-line1')} />
      {hasLine2 && <TextInput label="Second line" {...part('line2', 'address-line2')} />}
      <SimpleGrid cols={2} verticalSpacing="sm">
        <TextInput label="Town or city" {...part('city', 'address-level2')} />
        <TextInput label="Postal code" {...part('postalCode', 'postal-code')} />
        <TextInput label="State or region" placeholder="Optional" {...part('region', 'address-level1')} />
        <SearchSelect label="Country" data={COUNTRY_CHOICES} {...part('country', 'off')} />
      </SimpleGrid>
    </>
  );
}

export function CurrencyAndZone({ form }: { form: StoreForm }): ReactNode {
  const lockOf = useLocks();
  const { currency, timeZone } = form.values;
  const stored = useStore().currency;
  const hasProducts = useHasAny('/products');
  return (
    <>
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        <SearchSelect
          label={LABELS.currency}
          description="It can change until your first sale."
          data={currencyChoices(currency)}
          {...form.getInputProps('currency')}
          {...lockOf('currency')}
        />
        <SearchSelect
          label={LABELS.timeZone}
          description="It decides when your day begins."
          data={timeZoneChoices(timeZone)}
          {...form.getInputProps('timeZone')}
          {...lockOf('timeZone')}
        />
      </SimpleGrid>
      {hasProducts && currency !== stored && (
        <Alert color="yellow">
          Your prices and costs are in {stored}, and will not be converted to {currency}. Check each of them afterwards.
        </Alert>
      )}
    </>
  );
}

export function PricesIncludeTax({ form }: { form: StoreForm }): ReactNode {
  return (
    <Checkbox
      label={LABELS.pricesIncludeTax}
      description={
        form.values.pricesIncludeTax
          ? 'Customers pay the price on the shelf, and the tax is part of it.'
          : 'Tax is added on top of the price on the shelf.'
      }
      {...form.getInputProps('pricesIncludeTax', { type: 'checkbox' })}
    />
  );
}
