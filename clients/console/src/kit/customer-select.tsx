import { Select, type SelectProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useAction } from './actions';
import { api } from './api';
import { usePage } from './queries';

type Customer = Schemas['CustomerDto'];

const NEW = 'new';

export function customerName({ fullName, company, email }: Pick<Customer, 'fullName' | 'company' | 'email'>): string {
  return fullName ?? company ?? email ?? 'Erased customer';
}

function optionOf(customer: Customer): { value: string; label: string } {
  const name = customerName(customer);
  const detail = [customer.company, customer.email, customer.phone].find((text) => text && text !== name);
  return { value: customer.id, label: detail ? `${name} (${detail})` : name };
}

interface CustomerSelectProps extends Omit<SelectProps, 'data' | 'value' | 'onChange'> {
  value: Customer | null;
  onChange: (customer: Customer | null) => void;
}

/** Searches the customers as the user types, and adds one under the name that was typed. */
export function CustomerSelect({ value, onChange, ...select }: CustomerSelectProps): ReactNode {
  const [typed, setTyped] = useState('');
  const name = value && typed === optionOf(value).label ? '' : typed.trim();
  const [search] = useDebouncedValue(name, 200);
  const found = usePage('/customers', { query: { search: search || undefined, limit: 8 } });
  const adding = useAction((fullName: string) => api.post('/customers', { body: { fullName } }), {
    onSuccess: onChange,
  });
  const customers = [...(value ? [value] : []), ...(found.data?.items ?? []).filter(({ id }) => id !== value?.id)];
  const canAdd = name !== '' && name === search && !found.isPlaceholderData && found.isSuccess;
  return (
    <Select
      label="Customer"
      placeholder="Name, email or phone"
      searchable
      clearable
      clearButtonProps={{ 'aria-label': 'Remove the customer', 'aria-hidden': false }}
      value={value?.id ?? null}
      searchValue={typed}
      onSearchChange={setTyped}
      filter={({ options }) => options}
      error={found.error?.message}
      data={[...customers.map(optionOf), ...(canAdd ? [{ value: NEW, label: `Add "${name}" as a new customer` }] : [])]}
      onChange={(id) =>
        id === NEW ? adding.mutate(name) : onChange(customers.find((customer) => customer.id === id) ?? null)
      }
      {...select}
    />
  );
}
