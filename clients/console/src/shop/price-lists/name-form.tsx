import { Stack, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { api, FormFooter } from '../../kit';
import { useRecordForm } from '../use-record-form';

export function NameForm({ list, close }: { list?: Schemas['PriceListDto']; close: () => void }): ReactNode {
  const navigate = useNavigate();
  const path = list && { id: list.id };
  const { form, onSubmit, footer } = useRecordForm({
    name: `price-list:${list?.id ?? 'new'}`,
    initialValues: { name: list?.name ?? '' },
    validate: { name: isNotEmpty('Type a name') },
    read: path && (async () => ({ name: (await api.get('/price-lists/{id}', { path })).name })),
    write: (body) => (path ? api.put('/price-lists/{id}', { path, body }) : api.post('/price-lists', { body })),
    success: 'The price list is saved.',
    onSuccess: ({ id }) => (list ? close() : void navigate(`/shop/price-lists/${id}`)),
  });
  return (
    <form onSubmit={onSubmit}>
      <Stack>
        <TextInput label="Name" placeholder="Trade" data-autofocus {...form.getInputProps('name')} />
        <FormFooter {...footer} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
