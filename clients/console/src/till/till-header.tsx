import { Anchor, Group, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { DialogButton } from '../kit';
import { ParkedBaskets } from './basket/parked-baskets';
import { RecentSales } from './receipts/recent-sales';
import { CashButtons } from './sessions/cash-buttons';
import type { Session } from './sessions/session';
import type { Till } from './till-state';

export function TillHeader({ till, session }: { till: Till; session: Session }): ReactNode {
  const { user } = useAuth();
  const parked = till.parked.length;
  return (
    <header>
      <Group gap="md" wrap="nowrap" miw={0} flex="1 1 18rem">
        <Anchor component={Link} to="/dashboard" size="sm" flex="none">
          ← Leave the till
        </Anchor>
        <Title order={1} size="h2" lineClamp={1}>
          {session.name}
        </Title>
        <Text size="sm" c="dimmed" truncate visibleFrom="md">
          {user?.fullName}
        </Text>
        <Anchor component={Link} to="/till/sessions" size="sm" ml="auto" flex="none">
          Sessions
        </Anchor>
      </Group>
      <div className="till-menu">
        <DialogButton
          label={parked > 0 ? `Parked (${parked})` : 'Parked'}
          title="Parked baskets"
          variant={parked > 0 ? 'light' : 'default'}
          dialogSize="lg"
        >
          {(close) => <ParkedBaskets till={till} onResume={close} />}
        </DialogButton>
        <DialogButton label="Sales" title="Recent sales" dialogSize="xl">
          {() => <RecentSales sessionId={session.id} />}
        </DialogButton>
        <CashButtons session={session} />
      </div>
    </header>
  );
}
