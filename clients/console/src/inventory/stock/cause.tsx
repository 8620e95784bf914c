import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { Actor, formatTime } from '../../kit';

type Entry = Pick<
  Schemas['MovementDto'],
  'reason' | 'referenceType' | 'referenceId' | 'note' | 'actorId' | 'createdAt'
>;

export const REASONS: Record<Entry['reason'], string> = {
  receipt: 'Received',
  adjustment: 'Corrected',
  count: 'Counted',
  damage: 'Damaged',
  loss: 'Lost',
  theft: 'Stolen',
  expiry: 'Expired',
  found: 'Found',
  return: 'Returned',
  sale: 'Sold',
  transfer: 'Transferred',
  reversal: 'Mistake undone',
  supplier_return: 'Sent back',
  revaluation: 'Cost corrected',
};

const PAGES: Record<string, string> = {
  order: '/orders',
  purchase_order: '/inventory/purchase-orders',
  stock_count: '/inventory/counts',
};

/** Why stock moved, when, and who moved it. */
export function Cause({ entry, details = [] }: { entry: Entry; details?: string[] }): ReactNode {
  const { reason, referenceType, referenceId, note, actorId, createdAt } = entry;
  const page = referenceType && PAGES[referenceType];
  return (
    <>
      <Text size="sm">
        {page && referenceId ? (
          <Anchor component={Link} to={`${page}/${referenceId}`} inherit underline="always">
            {REASONS[reason]}
          </Anchor>
        ) : (
          REASONS[reason]
        )}
        {[...details, note].map((detail) => (detail ? ` · ${detail}` : '')).join('')}
      </Text>
      <Text size="xs" c="dimmed">
        <Actor id={actorId} />
        {actorId && ' · '}
        {formatTime(createdAt)}
      </Text>
    </>
  );
}
