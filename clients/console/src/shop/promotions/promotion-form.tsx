import { Checkbox, Fieldset, Select, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type DraftForm, FormFooter, MoneyInput, QuantityInput, TAKES_CODE, useStore } from '../../kit';
import { PercentInput } from '../inputs';
import { useRecordForm } from '../use-record-form';
import { CoveredGoods } from './covered-goods';
import { bodyOf, LABELS, type Promotion, type PromotionValues, RULES, valuesOf } from './promotion-values';

const KINDS: { value: Promotion['kind']; label: string }[] = [
  { value: 'percent', label: 'A percentage off' },
  { value: 'amount', label: 'An amount off' },
  { value: 'free_shipping', label: 'Free shipping' },
];

function Limits({ form }: { form: DraftForm<PromotionValues> }): ReactNode {
  return (
    <Fieldset legend="Limits, if you want any" p="sm" miw={0}>
      <SimpleGrid cols={2} verticalSpacing="xs">
        <TextInput type="date" label={LABELS.starts} {...form.getInputProps('starts.date')} />
        <TextInput type="time" label="Begins at" {...form.getInputProps('starts.time')} />
        <TextInput type="date" label={LABELS.ends} {...form.getInputProps('ends.date')} />
        <TextInput type="time" label="Ends at" {...form.getInputProps('ends.time')} />
        <QuantityInput label={LABELS.maxUses} {...form.getInputProps('maxUses')} />
        <QuantityInput label={LABELS.maxUsesPerCustomer} {...form.getInputProps('maxUsesPerCustomer')} />
        <MoneyInput label={LABELS.minSubtotal} placeholder="Any amount" {...form.getInputProps('minSubtotal')} />
      </SimpleGrid>
      {form.values.maxUsesPerCustomer !== '' && (
        <Text size="xs" c="dimmed" mt="xs">
          With a limit per customer, it applies only to a sale that names its customer.
        </Text>
      )}
    </Fieldset>
  );
}

export function PromotionForm({ promotion, close }: { promotion?: Promotion; close: () => void }): ReactNode {
  const { timeZone } = useStore();
  const path = promotion && { id: promotion.id };
  const name = `promotion:${promotion?.id ?? 'new'}`;
  const { form, onSubmit, footer } = useRecordForm({
    name,
    initialValues: valuesOf(promotion ?? {}, timeZone),
    labels: LABELS,
    validate: RULES,
    read: path && (async () => valuesOf(await api.get('/promotions/{id}', { path }), timeZone)),
    write: (values) => {
      const body = bodyOf(values);
      return path ? api.put('/promotions/{id}', { path, body }) : api.post('/promotions', { body });
    },
    success: 'The promotion is saved.',
    onSuccess: close,
  });
  const { kind, coversAll } = form.values;
  return (
    <form onSubmit={onSubmit}>
      <Stack>
        <TextInput label="Name" placeholder="Spring sale" data-autofocus {...form.getInputProps('name')} />
        <SimpleGrid cols={2}>
          <Select label={LABELS.kind} allowDeselect={false} data={KINDS} {...form.getInputProps('kind')} />
          {kind === 'percent' && <PercentInput label={LABELS.percent} {...form.getInputProps('percent')} />}
          {kind === 'amount' && <MoneyInput label={LABELS.amount} {...form.getInputProps('amount')} />}
        </SimpleGrid>
        <TextInput
          label={LABELS.code}
          description="Without a code, it applies by itself to every sale that it fits."
          {...TAKES_CODE}
          {...form.getInputProps('code')}
        />
        <Checkbox label={LABELS.coversAll} {...form.getInputProps('coversAll', { type: 'checkbox' })} />
        {!coversAll && <CoveredGoods form={form} name={name} />}
        <Limits form={form} />
        <FormFooter {...footer} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
