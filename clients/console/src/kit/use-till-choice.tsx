import { NativeSelect, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useDraft } from './drafts/use-draft';
import { Problem } from './problem';
import { useAll } from './queries';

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

/** The id of the session that this user sells in on this device. It is empty until they have chosen one. */
export function useChosenSession(): [string, (id: string) => void] {
  const [id, choose] = useDraft('till:session', '');
  return [id, choose];
}

/** Money goes through the user's own till, and cash otherwise through the open one. Among several, they must choose. */
export function useTillChoice({ applies, isCash, soldAt }: TillNeed): TillChoice {
  const query = useAll('/till-sessions', { query: { status: 'open' } }, { enabled: applies });
  const [own] = useChosenSession();
  const [chosen, choose] = useState<string>();
  if (!applies) return { isKnown: true, field: null };
  // An earlier answer may lack a till that has opened since, and the money would then pass it by.
  const tills = query.isFetchedAfterMount ? query.data : undefined;
  if (!tills) return { isKnown: false, field: <Problem error={query.error} onRetry={query.refetch} /> };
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
    [chosen, own, soldAt].find((id) => choices.some((choice) => choice.value === id)) ?? (isCash ? forCash : NO_TILL);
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
