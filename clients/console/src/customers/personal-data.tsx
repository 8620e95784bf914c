import { Alert, Anchor, Button, Group, List, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, ConfirmButton, customerName, DOWNLOAD, saveFile, Section, useAction, usePage } from '../kit';
import type { Customer } from './customer';

function LeftToDo({ cancelledOrderIds, unshippedOrderIds, sameEmailCustomerIds }: Schemas['ErasureDto']): ReactNode {
  const items = [
    ...unshippedOrderIds.map((id) => [`/orders/${id}`, 'A paid order must still be shipped or refunded'] as const),
    ...sameEmailCustomerIds.map((id) => [`/customers/${id}`, 'Another customer has the same email address'] as const),
    ...cancelledOrderIds.map((id) => [`/orders/${id}`, 'An unpaid order was cancelled'] as const),
  ];
  if (items.length === 0) return null;
  return (
    <Alert color="yellow" title="Look at these too">
      <List size="sm">
        {items.map(([to, text]) => (
          <List.Item key={to}>
            <Anchor component={Link} to={to} inherit>
              {text}
            </Anchor>
          </List.Item>
        ))}
      </List>
    </Alert>
  );
}

export function PersonalData({ customer }: { customer: Customer }): ReactNode {
  const { hasRole } = useAuth();
  const navigate = useNavigate();
  const [erasure, setErasure] = useState<Schemas['ErasureDto']>();
  const { id, balance, hasSignIn, erasedAt } = customer;
  const name = customerName(customer);
  const orders = usePage('/orders', { query: { customer_id: id, limit: 1 } });
  const settlements = usePage('/customers/{id}/settlements', { path: { id }, query: { limit: 1 } });
  const isUnused = [orders, settlements].every(({ data }) => data?.pagination.total === 0);
  const isDeletable = isUnused && balance === 0 && !hasSignIn && !erasedAt;
  const exporting = useAction(async () => {
    const data = await api.get('/customers/{id}/export', { ...DOWNLOAD, path: { id } });
    saveFile({
      blob: new Blob([JSON.stringify(data, null, 2)], { type: 'application/json' }),
      fileName: `customer-${id}.json`,
    });
  });

  async function remove(): Promise<void> {
    await api.delete('/customers/{id}', { path: { id } });
    await navigate('/customers', { replace: true });
  }

  if (!hasRole('manager') && !isDeletable) return null;
  return (
    <Section title="Personal data">
      {erasure && <LeftToDo {...erasure} />}
      <Group gap="xs">
        {hasRole('manager') && (
          <Button variant="default" size="xs" loading={exporting.isPending} onClick={() => exporting.mutate()}>
            Export their data
          </Button>
        )}
        {hasRole('admin') && (
          <ConfirmButton
            label={erasedAt ? 'Erase again' : 'Erase'}
            size="xs"
            disabled={balance !== 0}
            question={`This removes the name, contact details, addresses, reviews and sign-in of ${name} for good, and cancels their unpaid orders. Issued invoices and all amounts stay. It cannot be undone.`}
            success="Customer erased"
            run={async () => setErasure(await api.post('/customers/{id}/erasure', { path: { id } }))}
          />
        )}
        {isDeletable && (
          <ConfirmButton
            label="Delete"
            size="xs"
            question={`${name} has bought nothing, and will be deleted for good.`}
            success="Customer deleted"
            run={remove}
          />
        )}
      </Group>
      {hasRole('admin') && balance !== 0 && (
        <Text size="xs" c="dimmed">
          They can be erased once their account is settled.
        </Text>
      )}
    </Section>
  );
}
