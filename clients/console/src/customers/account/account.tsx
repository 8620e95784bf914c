import { Anchor, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { DialogButton, Section, useIsBookingOpen, useMoney } from '../../kit';
import { useBalance } from '../balance';
import type { Customer } from '../customer';
import { type Purpose, SettlementForm, settlementName } from './settlement-form';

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

interface SettlementButtonProps {
  customer: Customer;
  purpose: Purpose;
  label: string;
  isOffered: boolean;
}

/** It is hidden and not removed, so that its dialog stays when the balance changes behind it. */
function SettlementButton({ customer, purpose, label, isOffered }: SettlementButtonProps): ReactNode {
  const isOpen = useIsBookingOpen(settlementName(purpose, customer.id));
  return (
    <DialogButton
      label={isOpen ? `Finish the ${purpose}` : label}
      title={label}
      variant={isOpen || purpose === 'payment' ? 'filled' : 'default'}
      display={isOpen || isOffered ? undefined : 'none'}
    >
      {(close) => <SettlementForm customer={customer} purpose={purpose} close={close} />}
    </DialogButton>
  );
}

export function Account({ customer }: { customer: Customer }): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const describe = useBalance();
  const { id, balance, erasedAt, isGuest } = customer;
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
          <SettlementButton customer={customer} purpose="payment" label="Take a payment" isOffered={balance > 0} />
          <SettlementButton
            customer={customer}
            purpose="deposit"
            label="Take a deposit"
            isOffered={!erasedAt && !isGuest}
          />
          <SettlementButton
            customer={customer}
            purpose="payout"
            label="Pay out credit"
            isOffered={isManager && balance < 0}
          />
        </Group>
      </Group>
    </Section>
  );
}
