import { NumberInput, Stack, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { api, FormFooter, useAction } from '../../kit';

export function SupplierForm({ supplier, close }: { supplier?: Schemas['SupplierDto']; close: () => void }): ReactNode {
  const navigate = useNavigate();
  const form = useForm({
    initialValues: {
      name: supplier?.name ?? '',
      email: supplier?.email ?? '',
      phone: supplier?.phone ?? '',
      address: supplier?.address ?? '',
      leadTimeDays: supplier?.leadTimeDays ?? 7,
    },
  });
  const action = useAction(
    ({ email, phone, address, ...rest }: typeof form.values) => {
      const body = { ...rest, email: email || null, phone: phone || null, address: address || null };
      return supplier
        ? api.put('/suppliers/{id}', { path: { id: supplier.id }, body })
        : api.post('/suppliers', { body });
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
          label="Lead time in days"
          required
          allowDecimal={false}
          allowNegative={false}
          {...form.getInputProps('leadTimeDays')}
        />
        <FormFooter action={action} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
