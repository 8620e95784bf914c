import { Select, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import type { ReactNode } from 'react';
import { type Schemas, SmartShelfError } from 'smart-shelf-sdk';
import { api, COUNTRY_CHOICES, customsOf, FormFooter, SearchSelect, useStore } from '../../kit';
import { checkPercent, PercentInput, TaxClassInput, textOrNull, type Typed } from '../inputs';
import { useRecordForm } from '../use-record-form';

export type TaxRate = Schemas['TaxRateDto'];
type ZeroReason = Exclude<TaxRate['category'], 'standard'>;

interface Values extends Record<'name' | 'taxClass' | 'region' | 'postalPrefix' | 'layer' | 'validFrom', string> {
  percent: Typed;
  country: string | null;
  category: ZeroReason;
}

export const ZERO_REASONS: Record<ZeroReason, string> = {
  zero: 'Zero-rated',
  exempt: 'Exempt',
  reverse_charge: 'Reverse charge',
  export: 'Export',
};

const LABELS = {
  percent: 'Rate',
  region: 'State or region',
  postalPrefix: 'Postal code begins',
  layer: 'Level',
  category: 'Why there is no tax',
  validFrom: 'First day',
};

const LEVELS = Array.from({ length: 10 }, (_value, index) => String(index + 1));

function valuesOf(rate: Partial<TaxRate>): Values {
  const { name = '', percent = '', taxClass = 'standard', country = null, layer = 1, category = 'standard' } = rate;
  return {
    name,
    percent,
    taxClass,
    country,
    region: rate.region ?? '',
    postalPrefix: rate.postalPrefix ?? '',
    layer: String(layer),
    category: category === 'standard' ? 'zero' : category,
    validFrom: rate.validFrom ?? '',
  };
}

function bodyOf(values: Values): Schemas['SaveTaxRateDto'] {
  const percent = Number(values.percent);
  return {
    ...values,
    percent,
    taxClass: values.taxClass.trim() || 'standard',
    region: textOrNull(values.region),
    postalPrefix: textOrNull(values.postalPrefix),
    layer: Number(values.layer),
    category: percent > 0 ? 'standard' : values.category,
    validFrom: values.validFrom || null,
  };
}

function explainTie(error: unknown): never {
  if (!(error instanceof SmartShelfError) || error.code !== 'ALREADY_EXISTS') throw error;
  throw new Error(
    'You already have a rate for this tax class and place. For other goods, choose another class. To charge both, choose another level. To replace it, give this one a first day.',
  );
}

export function TaxRateForm({ rate, close }: { rate?: TaxRate; close: () => void }): ReactNode {
  const country = useStore().address?.country;
  const path = rate && { id: rate.id };
  const { form, onSubmit, footer } = useRecordForm({
    name: `tax-rate:${rate?.id ?? 'new'}`,
    initialValues: valuesOf(rate ?? { country, name: country && customsOf(country).taxName }),
    labels: LABELS,
    validate: { name: isNotEmpty('Type a name'), percent: checkPercent },
    read: path && (async () => valuesOf(await api.get('/tax-rates/{id}', { path }))),
    write: (values) => {
      const body = bodyOf(values);
      return (path ? api.put('/tax-rates/{id}', { path, body }) : api.post('/tax-rates', { body })).catch(explainTie);
    },
    success: 'The tax rate is saved.',
    onSuccess: close,
  });
  const { percent } = form.values;
  return (
    <form onSubmit={onSubmit}>
      <Stack>
        <SimpleGrid cols={2}>
          <TextInput label="Name" placeholder="As on a receipt" {...form.getInputProps('name')} />
          <PercentInput label={LABELS.percent} data-autofocus {...form.getInputProps('percent')} />
        </SimpleGrid>
        {percent !== '' && Number(percent) === 0 && (
          <Select
            label={LABELS.category}
            description="Invoices and the tax report tell these apart."
            allowDeselect={false}
            data={Object.entries(ZERO_REASONS).map(([value, label]) => ({ value, label }))}
            {...form.getInputProps('category')}
          />
        )}
        <TaxClassInput
          description="It applies to products of this class. Those of a class that has no rate bear the standard one."
          {...form.getInputProps('taxClass')}
        />
        <SimpleGrid cols={{ base: 1, xs: 3 }} verticalSpacing="sm">
          <SearchSelect
            label="Country"
            placeholder="Anywhere"
            clearable
            data={COUNTRY_CHOICES}
            {...form.getInputProps('country')}
          />
          <TextInput label={LABELS.region} placeholder="All, or such as NY" {...form.getInputProps('region')} />
          <TextInput label={LABELS.postalPrefix} placeholder="All" {...form.getInputProps('postalPrefix')} />
        </SimpleGrid>
        <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
          <TextInput
            type="date"
            label={LABELS.validFrom}
            description="For a change that is yet to come. The old rate applies until that day."
            {...form.getInputProps('validFrom')}
          />
          <Select
            label={LABELS.layer}
            description="Rates on different levels add up, such as a state's on 1 and a county's on 2."
            allowDeselect={false}
            data={LEVELS}
            {...form.getInputProps('layer')}
          />
        </SimpleGrid>
        <FormFooter {...footer} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
