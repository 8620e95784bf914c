import { Anchor, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { DialogButton, Section, useMoney } from '../../kit';
import { useBalance } from '../balance';
import type { Customer } from '../customer';
import { type Purpose, SettlementForm } from './settlement-form';

function CreditLeft({ balance, creditLimit }: Customer): ReactNode {
  const money = useMoney();
  if (!creditLimit) return null;
  return (
    <Text size="sm" c="dimmed">
      {balance > creditLimit
        ? `That is ${money(balance - creditLimit)} over their limit.`
        : `They can buy for ${money(creditLimit - balance)} more on account.`}
    </Text>
  );
}

export function Account({ customer }: { customer: Customer }): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const describe = useBalance();
  const { id, balance, erasedAt, isGuest } = customer;
  // A button is hidden and not removed, so that its dialog stays when the balance changes behind it.
  const button = (purpose: Purpose, label: string, isOffered: boolean): ReactNode => (
    <DialogButton
      label={label}
      variant={purpose === 'payment' ? 'filled' : 'default'}
      display={isOffered ? undefined : 'none'}
    >
      {(close) => <SettlementForm customer={customer} purpose={purpose} close={close} />}
    </DialogButton>
  );
  return (
    <Section
      title="Account"
      actions={
        <Anchor component={Link} to={`/customers/${id}/statement`} size="sm">
          Statement
        </Anchor>
      }
    >
      <Group justify="space-between">
        <div>
          <Text fz={24} fw={650}>
            {describe(balance)}
          </Text>
          <CreditLeft {...customer} />
        </div>
        <Group gap="xs">
          {button('payment', 'Take a payment', balance > 0)}
          {button('deposit', 'Take a deposit', !erasedAt && !isGuest)}
          {button('payout', 'Pay out credit', isManager && balance < 0)}
        </Group>
      </Group>
    </Section>
  );
}
