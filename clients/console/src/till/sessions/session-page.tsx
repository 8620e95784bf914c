import { Button, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  Actor,
  DialogButton,
  formatTime,
  Loaded,
  Page,
  PagedTable,
  Section,
  useChosenSession,
  useGet,
  useMoney,
  usePage,
} from '../../kit';
import { type Figure, Figures } from '../figures';
import { TENDER_LABELS } from '../payment/tendering';
import { SalesTable } from '../receipts/recent-sales';
import { CashButtons } from './cash-buttons';
import { RecountForm } from './count-forms';
import { Drawer } from './drawer';
import { type Session, takingsOf } from './session';
import { SessionBadge } from './session-badge';

function SessionActions({ session }: { session: Session }): ReactNode {
  const [, choose] = useChosenSession();
  const isManager = useAuth().hasRole('manager');
  if (session.status === 'open')
    return (
      <>
        <CashButtons session={session} />
        <Button component={Link} to="/till" onClick={() => choose(session.id)}>
          Sell on this till
        </Button>
      </>
    );
  return (
    <>
      {isManager && (
        <DialogButton label="Recount">{(close) => <RecountForm session={session} onDone={close} />}</DialogButton>
      )}
      <Button component={Link} to="/dashboard" variant="default">
        Leave the till
      </Button>
    </>
  );
}

function CashSection({ session }: { session: Session }): ReactNode {
  const money = useMoney();
  const isManager = useAuth().hasRole('manager');
  const { countedCash, difference, note, recounts } = session;
  return (
    <Section title="Cash in the drawer">
      <Drawer session={session} />
      {countedCash !== null && <Figures rows={[['Counted', countedCash]]} sum={['Difference', difference]} />}
      {note && <Text size="sm">{note}</Text>}
      {recounts.map((recount) => (
        <Text key={recount.createdAt} size="sm">
          Recounted {formatTime(recount.createdAt)}
          <Actor id={recount.actorId} before=" by " />, in place of {money(recount.previousCash)}: {recount.note}
        </Text>
      ))}
      {Boolean(difference) && !isManager && (
        <Text size="sm" c="dimmed">
          If the count was wrong, a manager can recount here.
        </Text>
      )}
    </Section>
  );
}

function TakingsSection({ session }: { session: Session }): ReactNode {
  const money = useMoney();
  const { takings, accountSales } = session;
  const rows = takings
    .filter(({ type }) => type !== 'rounding')
    .map(({ type, amount }): Figure => [TENDER_LABELS[type], amount]);
  const rounding = takings.find(({ type }) => type === 'rounding')?.amount ?? 0;
  return (
    <Section title="Takings, less refunds">
      <Figures rows={rows} sum={['In all', takingsOf(session)]} />
      <Text size="sm" c="dimmed">
        {accountSales !== 0 && `Another ${money(accountSales)} was sold on account. `}
        {rounding !== 0 && `Rounding cash ${rounding > 0 ? 'cost' : 'gained'} ${money(Math.abs(rounding))}.`}
      </Text>
    </Section>
  );
}

function Movements({ id }: { id: string }): ReactNode {
  const money = useMoney();
  const movements = usePage('/till-sessions/{id}/cash-movements', { path: { id } });
  return (
    <PagedTable
      label="Cash in and out"
      query={movements}
      empty="No cash was put in or taken out."
      columns={[
        { header: 'Reason', cell: ({ note }) => note },
        { header: 'By', cell: ({ actorId }) => <Actor id={actorId} /> },
        { header: 'When', secondary: true, cell: ({ createdAt }) => formatTime(createdAt) },
        { header: 'Amount', numeric: true, cell: ({ amount }) => money(amount) },
      ]}
    />
  );
}

export function SessionPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useGet('/till-sessions/{id}', { path: { id } });
  const { data } = query;
  return (
    <Page
      title={data?.name ?? 'Till session'}
      back={{ to: '/till/sessions', label: 'Till sessions' }}
      aside={data && <SessionBadge session={data} />}
      actions={data && <SessionActions session={data} />}
      description={
        data && (
          <>
            Opened {formatTime(data.createdAt)}
            <Actor id={data.openedBy} before=" by " />
            {data.closedAt && `, and closed ${formatTime(data.closedAt)}`}
            <Actor id={data.closedBy} before=" by " />
          </>
        )
      }
    >
      <Loaded query={query}>
        {(session) => (
          <>
            <SimpleGrid cols={{ base: 1, sm: 2 }}>
              <CashSection session={session} />
              <TakingsSection session={session} />
            </SimpleGrid>
            <Section title="Cash in and out">
              <Movements id={id} />
            </Section>
            <Section title="Sales">
              <SalesTable sessionId={id} />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
