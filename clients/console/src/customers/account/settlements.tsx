import { Badge, Button, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  Actor,
  ConfirmButton,
  formatTime,
  Loaded,
  RowsTable,
  Section,
  TENDER_NAMES,
  useAll,
  useMoney,
} from '../../kit';
import type { Customer } from '../customer';
import { type Settlement, undoSettlement } from './undo-settlement';

const SHOWN_AT_FIRST = 5;

function Summary(settlement: Settlement): ReactNode {
  const { tenders, createdAt, actorId, note } = settlement;
  const paidBy = tenders.filter(({ type }) => type !== 'rounding').map(({ type }) => TENDER_NAMES[type]);
  const remark = settlement.reversalOf ? 'Undoes an earlier one' : note;
  return (
    <>
      <Text size="sm">{[paidBy.join(' and '), remark].filter(Boolean).join(' · ')}</Text>
      <Text size="xs" c="dimmed">
        {formatTime(createdAt)}
        <Actor id={actorId} before=" by " />
      </Text>
    </>
  );
}

function Undo({ settlement, all }: { settlement: Settlement; all: Settlement[] }): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const money = useMoney();
  if (all.some(({ reversalOf }) => reversalOf === settlement.id)) return <Badge color="gray">Undone</Badge>;
  if (!isManager || settlement.reversalOf) return null;
  const tillAdvice = settlement.tillSessionId ? ' Its till is corrected too, unless that has been cashed up.' : '';
  return (
    <ConfirmButton
      label="Undo"
      size="xs"
      question={`The account will be as if this ${money(Math.abs(settlement.amount))} had never changed hands, and the statement will show both steps.${tillAdvice}`}
      success="Undone"
      run={() => undoSettlement(settlement)}
    />
  );
}

/** Tells whoever is about to book money that it may have been booked already. */
export function LatestSettlement({ customer: { id } }: { customer: Customer }): ReactNode {
  const money = useMoney();
  const latest = useAll('/customers/{id}/settlements', { path: { id } }).data?.[0];
  if (!latest) return null;
  return (
    <Text size="xs" c="dimmed">
      Last recorded: {money(latest.amount)} on {formatTime(latest.createdAt)}
      <Actor id={latest.actorId} before=" by " />
    </Text>
  );
}

export function Settlements({ customer: { id } }: { customer: Customer }): ReactNode {
  const money = useMoney();
  const [showsAll, setShowsAll] = useState(false);
  const settlements = useAll('/customers/{id}/settlements', { path: { id } });
  if (!settlements.error && !settlements.data?.length) return null;
  return (
    <Section title="Payments to the account">
      <Loaded query={settlements}>
        {(all) => (
          <>
            <RowsTable
              label="Payments to the account"
              rows={showsAll ? all : all.slice(0, SHOWN_AT_FIRST)}
              empty="There are none."
              columns={[
                { header: 'Paid by', cell: (settlement) => <Summary {...settlement} /> },
                { header: 'Amount', numeric: true, cell: ({ amount }) => money(amount) },
                {
                  header: 'Undo',
                  quiet: true,
                  numeric: true,
                  width: 80,
                  cell: (settlement) => <Undo settlement={settlement} all={all} />,
                },
              ]}
            />
            {!showsAll && all.length > SHOWN_AT_FIRST && (
              <Button variant="default" size="xs" mr="auto" onClick={() => setShowsAll(true)}>
                Show all {all.length}
              </Button>
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}
