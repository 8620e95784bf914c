import { NativeSelect, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useAll } from '../../kit';

const NO_TILL = 'none';

interface TillNeed {
  applies: boolean;
  isCash: boolean;
  /** The till that took the order's money. */
  soldAt?: string | null;
}

export interface TillChoice {
  tillSessionId?: string;
  /** Until this is true, cash would be booked past a till that is open. */
  isKnown: boolean;
  field: ReactNode;
}

/** Cash goes through the open till unless the user says otherwise. Where several are open, they must choose. */
export function useTill({ applies, isCash, soldAt }: TillNeed): TillChoice {
  const { data: tills } = useAll('/till-sessions', { query: { status: 'open' } }, { enabled: applies });
  const [chosen, choose] = useState<string>();
  if (!applies || !tills) return { isKnown: !applies, field: null };
  if (tills.length === 0) {
    const field = isCash && (
      <Text size="sm" c="dimmed">
        No till is open, so this cash will not count towards one.
      </Text>
    );
    return { isKnown: true, field };
  }
  const choices = [...tills.map(({ id, name }) => ({ value: id, label: name })), { value: NO_TILL, label: 'No till' }];
  const forCash = tills.length === 1 ? tills[0]?.id : '';
  const value =
    [chosen, soldAt].find((id) => choices.some((choice) => choice.value === id)) ?? (isCash ? forCash : NO_TILL);
  const field = (
    <NativeSelect
      label="Till"
      required
      data={value ? choices : [{ value: '', label: 'Choose a till' }, ...choices]}
      value={value}
      onChange={({ target }) => choose(target.value)}
    />
  );
  return { tillSessionId: value === NO_TILL ? undefined : value, isKnown: true, field };
}
