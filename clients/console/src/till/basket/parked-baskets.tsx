import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ConfirmButton, customerName, Empty, formatTime, useMoney } from '../../kit';
import { totalOf } from '../payment/tendering';
import type { Parked, Till } from '../till-state';

function ParkedBasket({ till, parked, onResume }: { till: Till; parked: Parked; onResume: () => void }): ReactNode {
  const money = useMoney();
  const { id, lines, customer, tenders, attempt } = parked.basket;
  const paid = tenders.length > 0 ? `${money(totalOf(tenders))} has been paid for it.` : '';
  const warning = attempt ? 'It may have been sold already. Resume it to find out.' : paid;
  return (
    <Group wrap="nowrap" gap="xs">
      <Stack gap={0} flex={1} miw={0}>
        <Text fw={600} truncate>
          {lines.map(({ product }) => product.displayName).join(', ') || 'No items yet'}
        </Text>
        <Text size="sm" c="dimmed">
          {customer && `${customerName(customer)} · `}
          {formatTime(parked.parkedAt)}
        </Text>
        <Text size="sm" c="var(--mantine-color-error)">
          {warning}
        </Text>
      </Stack>
      <ConfirmButton
        label="Delete"
        title="Delete the parked basket"
        question={`It cannot be brought back. ${warning}`}
        success="The parked basket is deleted"
        run={() => Promise.resolve(till.dropParked(id))}
        px="sm"
      />
      <Button
        px="sm"
        data-autofocus
        onClick={() => {
          till.resume(id);
          onResume();
        }}
      >
        Resume
      </Button>
    </Group>
  );
}

export function ParkedBaskets({ till, onResume }: { till: Till; onResume: () => void }): ReactNode {
  if (till.parked.length === 0) return <Empty>Park a basket to serve someone else, and it waits here.</Empty>;
  return (
    <Stack>
      {till.parked.map((parked) => (
        <ParkedBasket key={parked.basket.id} till={till} parked={parked} onResume={onResume} />
      ))}
      <Text size="sm" c="dimmed">
        Your parked baskets are kept on this device. They hold no stock.
      </Text>
    </Stack>
  );
}
