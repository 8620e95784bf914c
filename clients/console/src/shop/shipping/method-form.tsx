import {
  Button,
  Checkbox,
  Fieldset,
  MultiSelect,
  NumberInput,
  SimpleGrid,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, COUNTRY_CHOICES, type DraftForm, FormFooter, MoneyInput } from '../../kit';
import { TaxClassInput } from '../inputs';
import { useRecordForm } from '../use-record-form';
import { bodyOf, type Method, type MethodValues, typedRate, valuesOf } from './method-values';

const LABELS = { pickup: 'The customer collects it', rates: 'Prices' };

function RateFields({ form, index }: { form: DraftForm<MethodValues>; index: number }): ReactNode {
  const { rates } = form.values;
  const at = `rates.${index}`;
  return (
    <Fieldset legend={`Price ${index + 1}`} p="sm" miw={0}>
      <Stack gap="xs">
        <SimpleGrid cols={2} verticalSpacing="xs">
          <MoneyInput label="Fee" {...form.getInputProps(`${at}.fee`)} />
          <MoneyInput label="For orders from" placeholder="Any amount" {...form.getInputProps(`${at}.minSubtotal`)} />
          <NumberInput
            label="Up to (kg)"
            placeholder="Any weight"
            allowNegative={false}
            decimalScale={3}
            {...form.getInputProps(`${at}.maxWeightKg`)}
          />
          <TextInput
            label="Postal code begins"
            placeholder="All, or such as LS"
            {...form.getInputProps(`${at}.postalPrefix`)}
          />
        </SimpleGrid>
        <MultiSelect
          label="Countries"
          placeholder={rates[index]?.countries.length ? undefined : 'Anywhere'}
          searchable
          selectFirstOptionOnChange
          data={COUNTRY_CHOICES}
          {...form.getInputProps(`${at}.countries`)}
        />
        {rates[index]?.maxWeightKg !== '' && (
          <Text size="xs" c="dimmed">
            With a weight limit, it fits only orders whose products all have a weight.
          </Text>
        )}
        {rates.length > 1 && (
          <Button variant="subtle" size="compact-sm" ml="auto" onClick={() => form.removeListItem('rates', index)}>
            Remove this price
          </Button>
        )}
      </Stack>
    </Fieldset>
  );
}

export function MethodForm({ method, close }: { method?: Method; close: () => void }): ReactNode {
  const path = method && { id: method.id };
  const { form, onSubmit, footer } = useRecordForm({
    name: `shipping-method:${method?.id ?? 'new'}`,
    initialValues: valuesOf(method),
    labels: LABELS,
    validate: {
      name: isNotEmpty('Type a name'),
      rates: { fee: (fee) => (fee === null ? 'Type a fee, or 0 if it is free' : null) },
    },
    read: path && (async () => valuesOf(await api.get('/shipping-methods/{id}', { path }))),
    write: (values) => {
      const body = bodyOf(values);
      return path ? api.put('/shipping-methods/{id}', { path, body }) : api.post('/shipping-methods', { body });
    },
    success: 'The shipping method is saved.',
    onSuccess: close,
  });
  const { rates } = form.values;
  // Another price is most often for the same countries, and one for anywhere would give free shipping to the world.
  const addRate = (): void => form.insertListItem('rates', typedRate({ countries: rates.at(-1)?.countries }));
  return (
    <form onSubmit={onSubmit}>
      <Stack>
        <TextInput label="Name" placeholder="Standard post" data-autofocus {...form.getInputProps('name')} />
        <Checkbox
          label={LABELS.pickup}
          description="It then applies only to an order for which it is chosen."
          {...form.getInputProps('pickup', { type: 'checkbox' })}
        />
        <Text size="sm" c="dimmed">
          An order pays the lowest price that fits it. For free shipping on large orders, add a price with a fee of 0.
        </Text>
        {rates.map((_rate, index) => (
          <RateFields key={index} form={form} index={index} />
        ))}
        <Button variant="default" mr="auto" onClick={addRate}>
          Add a price
        </Button>
        <TaxClassInput placeholder="Taxed as the goods are" {...form.getInputProps('taxClass')} />
        <FormFooter {...footer} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
