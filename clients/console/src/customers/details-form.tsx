import { Button, Fieldset, Group, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, CountrySelect, type DraftForm, FormFooter, useAction, useDraftForm, useStore } from '../kit';
import { type Customer, readCustomer } from './customer';
import { bodyOf, type Details, detailsOf, typedAddress } from './details';

const MOST_ADDRESSES = 20;
const ADDRESS_FIELDS = {
  line1: 'Street',
  line2: 'Second line',
  city: 'Town or city',
  postalCode: 'Postal code',
  region: 'State or region',
};
const RECIPIENT_FIELDS = { name: 'Recipient, if someone else', company: "Recipient's company" };

function AddressFields({ form, index }: { form: DraftForm<Details>; index: number }): ReactNode {
  const propsOf = (part: string): object => form.getInputProps(`addresses.${index}.${part}`);
  const inputs = (labels: Record<string, string>): ReactNode =>
    Object.entries(labels).map(([part, label]) => <TextInput key={part} label={label} {...propsOf(part)} />);
  return (
    <Fieldset legend={index === 0 ? 'Address on invoices' : `Address ${index + 1}`}>
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="xs">
        {inputs(ADDRESS_FIELDS)}
        <CountrySelect {...propsOf('country')} />
        {inputs(RECIPIENT_FIELDS)}
      </SimpleGrid>
      <Group gap="xs" mt="sm">
        {index > 0 && (
          <Button variant="default" size="xs" onClick={() => form.reorderListItem('addresses', { from: index, to: 0 })}>
            Use on invoices
          </Button>
        )}
        <Button variant="default" size="xs" onClick={() => form.removeListItem('addresses', index)}>
          Remove this address
        </Button>
      </Group>
    </Fieldset>
  );
}

/** Without a customer it adds one, and opens their page. */
export function DetailsForm({ customer, close }: { customer?: Customer; close: () => void }): ReactNode {
  const navigate = useNavigate();
  const country = useStore().address?.country;
  const form = useDraftForm<Details>(`customer:${customer?.id ?? 'new'}`, {
    initialValues: detailsOf(customer),
    validate: {
      fullName: isNotEmpty('Type a name'),
      addresses: {
        line1: isNotEmpty('Type a street'),
        city: isNotEmpty('Type a town or city'),
        country: isNotEmpty('Choose a country'),
      },
    },
  });
  const saving = useAction(
    async (details: Details) => {
      if (!customer) return api.post('/customers', { body: bodyOf(details) });
      form.refuseIfChanged(detailsOf(await readCustomer(customer.id)), { fullName: 'Name', taxId: 'Tax number' });
      return api.patch('/customers/{id}', { path: { id: customer.id }, body: bodyOf(details) });
    },
    {
      form,
      success: 'Customer saved',
      onSuccess: ({ id }) => {
        close();
        if (!customer) void navigate(`/customers/${id}`);
      },
    },
  );
  const { addresses } = form.values;
  return (
    <form autoComplete="off" onSubmit={form.onSubmit((details) => saving.mutate(details))}>
      <Stack>
        <TextInput label="Name" withAsterisk data-autofocus {...form.getInputProps('fullName')} />
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <TextInput
            label="Email"
            inputMode="email"
            autoCapitalize="none"
            disabled={customer?.hasSignIn}
            description={customer?.hasSignIn ? 'They sign in with it, and change it themselves.' : 'Receipts go here.'}
            inputWrapperOrder={['label', 'input', 'description', 'error']}
            {...form.getInputProps('email')}
          />
          <TextInput label="Phone" type="tel" {...form.getInputProps('phone')} />
          <TextInput label="Company" {...form.getInputProps('company')} />
          <TextInput label="Tax number" {...form.getInputProps('taxId')} />
        </SimpleGrid>
        {addresses.map((_address, index) => (
          <AddressFields key={index} form={form} index={index} />
        ))}
        {addresses.length < MOST_ADDRESSES && (
          <Button
            variant="default"
            mr="auto"
            onClick={() => form.insertListItem('addresses', typedAddress({ country }))}
          >
            Add an address
          </Button>
        )}
        <FormFooter action={saving} form={form} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
