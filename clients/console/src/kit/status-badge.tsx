import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { humanise } from './format';

const STATUSES_BY_COLOUR = {
  green: 'active fulfilled completed captured received posted healthy closed delivered succeeded',
  blue: 'paid ordered running open',
  yellow: 'pending requires_action partially_fulfilled partially_received queued degraded half-open',
  red: 'failed declined unavailable capture_refused unhealthy',
};

interface StatusBadgeProps {
  status: string;
  /** The shopkeeper's word, where the API's is not it. */
  label?: string;
  colour?: string;
}

export function StatusBadge({ status, label = humanise(status), colour }: StatusBadgeProps): ReactNode {
  const usual = Object.entries(STATUSES_BY_COLOUR).find(([, statuses]) => statuses.split(' ').includes(status))?.[0];
  return <Badge color={colour ?? usual ?? 'gray'}>{label}</Badge>;
}
