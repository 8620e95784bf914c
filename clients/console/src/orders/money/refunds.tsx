import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { Actor, api, formatTime, Loaded, StatusBadge, useAll, useMoney } from '../../kit';
import type { Payment } from '../order';
import { PrintButton } from '../print-menu';
import { Explained } from './explained';
import { describeTenders } from './tenders';

function Refund({ refund }: { refund: Schemas['RefundDto'] }): ReactNode {
  const money = useMoney();
  const { id, orderId, status, amount, tenders, reason, origin, gatewayError, createdAt, actorId } = refund;
  return (
    <Group component="li" justify="space-between" gap="xs">
      <div>
        <Text size="sm" fw={600}>
          Refund of {describeTenders(tenders, money) || money(amount)}
        </Text>
        <Explained text={origin === 'gateway' ? "Made in the gateway's dashboard" : reason} error={gatewayError} />
        <Text size="xs" c="dimmed">
          {formatTime(createdAt)}
          <Actor id={actorId} before=" by " />
        </Text>
      </div>
      {status === 'completed' ? (
        <PrintButton
          label="Refund slip"
          download={() => api.download('/orders/{id}/receipt', { path: { id: orderId }, query: { refund_id: id } })}
        />
      ) : (
        <StatusBadge status={status} label={status === 'pending' ? 'On its way' : 'Failed'} />
      )}
    </Group>
  );
}

export function Refunds({ payment: { id } }: { payment: Payment }): ReactNode {
  const refunds = useAll('/payments/{id}/refunds', { path: { id } });
  if (refunds.data?.length === 0) return null;
  return (
    <Loaded query={refunds}>
      {(found) => (
        <Stack component="ul" aria-label="Refunds" gap="xs" m={0} p={0}>
          {found.map((refund) => (
            <Refund key={refund.id} refund={refund} />
          ))}
        </Stack>
      )}
    </Loaded>
  );
}
