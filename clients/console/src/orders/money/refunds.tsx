import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { Actor, api, type Column, formatTime, Loaded, RowsTable, StatusBadge, useAll, useMoney } from '../../kit';
import type { Payment } from '../order';
import { SlipButton } from '../print-menu';
import { Explained } from './explained';
import { describeTenders } from './tenders';

export function Refunds({ payment: { id, orderId } }: { payment: Payment }): ReactNode {
  const money = useMoney();
  const refunds = useAll('/payments/{id}/refunds', { path: { id } });
  const columns: Column<Schemas['RefundDto']>[] = [
    {
      header: 'Refund',
      width: '45%',
      cell: ({ createdAt, reason, origin, gatewayError, actorId, tenders }) => (
        <>
          <Explained text={origin === 'gateway' ? "Made in the gateway's dashboard" : reason} error={gatewayError} />
          <Text size="xs" c="dimmed">
            {formatTime(createdAt)}
            <Actor id={actorId} before=" by " />
            {tenders.length > 0 && ` · ${describeTenders(tenders, money)}`}
          </Text>
        </>
      ),
    },
    {
      header: 'Status',
      cell: ({ id: refundId, status }) =>
        status === 'completed' ? (
          <SlipButton
            label="Refund slip"
            download={() =>
              api.download('/orders/{id}/receipt', { path: { id: orderId }, query: { refund_id: refundId } })
            }
          />
        ) : (
          <StatusBadge status={status} label={status === 'pending' ? 'On its way' : 'Failed'} />
        ),
    },
    { header: 'Amount', numeric: true, cell: ({ amount }) => money(amount) },
  ];
  if (refunds.data?.length === 0) return null;
  return (
    <Loaded query={refunds}>
      {(rows) => <RowsTable label="Refunds" columns={columns} rows={rows} empty={null} />}
    </Loaded>
  );
}
