import { Checkbox, NativeSelect, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, FormFooter, MoneyInput, Problem, useAction, useAll, useDraftForm } from '../kit';
import { type Customer, type CustomerFormProps, readCustomer } from './customer';

type Terms = Pick<Customer, 'creditLimit' | 'priceListId' | 'taxExempt'>;

function termsOf({ creditLimit, priceListId, taxExempt }: Customer): Terms {
  return { creditLimit, priceListId, taxExempt };
}

export function TermsForm({ customer, close }: CustomerFormProps): ReactNode {
  const { data: priceLists = [], error } = useAll('/price-lists', {});
  const form = useDraftForm(`customer-terms:${customer.id}`, { initialValues: termsOf(customer) });
  const saving = useAction(
    async (body: Terms) => {
      form.refuseIfChanged(termsOf(await readCustomer(customer.id)), { taxExempt: 'Pays no tax' });
      return api.patch('/customers/{id}', { path: { id: customer.id }, body });
    },
    { form, success: 'Terms saved', onSuccess: close },
  );
  return (
    <form onSubmit={form.onSubmit((terms) => saving.mutate(terms))}>
      <Stack>
        <MoneyInput
          label="Credit limit"
          description="The most that they may owe you. Leave it empty if they cannot buy on account."
          data-autofocus
          {...form.getInputProps('creditLimit')}
        />
        <Problem error={error} />
        <NativeSelect
          label="Price list"
          data={[
            { value: '', label: 'Usual prices' },
            ...priceLists.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={form.values.priceListId ?? ''}
          error={form.errors.priceListId}
          onChange={({ target }) => form.setFieldValue('priceListId', target.value || null)}
        />
        <Checkbox label="Pays no tax" {...form.getInputProps('taxExempt', { type: 'checkbox' })} />
        <FormFooter action={saving} form={form} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
