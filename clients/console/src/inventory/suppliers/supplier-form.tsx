import { NumberInput, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { api, FormFooter, useAction, useDraftForm } from '../../kit';

type Values = Record<'name' | 'email' | 'phone' | 'address', string> & { leadTimeDays: number };

function valuesOf(supplier?: Schemas['SupplierDto']): Values {
  return {
    name: supplier?.name ?? '',
    email: supplier?.email ?? '',
    phone: supplier?.phone ?? '',
    address: supplier?.address ?? '',
    leadTimeDays: supplier?.leadTimeDays ?? 7,
  };
}

export function SupplierForm({ supplier, close }: { supplier?: Schemas['SupplierDto']; close: () => void }): ReactNode {
  const navigate = useNavigate();
  const form = useDraftForm(`supplier:${supplier?.id ?? 'new'}`, { initialValues: valuesOf(supplier) });
  const action = useAction(
    async ({ email, phone, address, ...rest }: Values) => {
      const body = { ...rest, email: email || null, phone: phone || null, address: address || null };
      if (!supplier) return api.post('/suppliers', { body });
      const path = { id: supplier.id };
      form.refuseIfChanged(valuesOf(await api.get('/suppliers/{id}', { path })), { leadTimeDays: 'Days to deliver' });
      return api.put('/suppliers/{id}', { path, body });
    },
    {
      form,
      success: 'Supplier saved',
      onSuccess: ({ id }) => (supplier ? close() : void navigate(`/inventory/suppliers/${id}`)),
    },
  );
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
        <TextInput label="Email" type="email" {...form.getInputProps('email')} />
        <TextInput label="Phone" type="tel" {...form.getInputProps('phone')} />
        <Textarea label="Address" rows={3} {...form.getInputProps('address')} />
        <NumberInput
          label="Days to deliver"
          required
          allowDecimal={false}
          allowNegative={false}
          {...form.getInputProps('leadTimeDays')}
        />
        <FormFooter action={action} form={form} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
