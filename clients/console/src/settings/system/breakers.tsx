import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  type Column,
  formatNumber,
  formatTime,
  humanise,
  ROW_BUTTON,
  RowActions,
  RowsTable,
  Section,
  StatusBadge,
  TwoLines,
  useAction,
  useAll,
} from '../../kit';
import { serviceName } from './words';

type Breaker = Schemas['NamedBreakerDto'];

const STATES: Record<Breaker['state'], { label: string; colour: string }> = {
  closed: { label: 'In use', colour: 'green' },
  'half-open': { label: 'Trying again', colour: 'yellow' },
  open: { label: 'Paused', colour: 'red' },
};

export function Breakers({ breakers }: { breakers: Breaker[] }): ReactNode {
  const { data: gateways = [] } = useAll('/payment-gateways', {});
  const isGateway = (service: string): boolean => gateways.some(({ name }) => name === service);
  const reset = useAction((name: string) => api.post('/payment-gateways/{name}/breaker-reset', { path: { name } }), {
    success: 'It is in use again.',
  });
  const columns: Column<Breaker>[] = [
    {
      header: 'Service',
      cell: ({ dependency, lastFailureAt }) => (
        <TwoLines below={lastFailureAt && `Last failed ${formatTime(lastFailureAt)}`}>
          {isGateway(dependency) ? `Card payments: ${humanise(dependency)}` : serviceName(dependency)}
        </TwoLines>
      ),
    },
    { header: 'State', cell: ({ state }) => <StatusBadge status={state} {...STATES[state]} /> },
    { header: 'Calls', numeric: true, secondary: true, cell: ({ totalCalls }) => formatNumber(totalCalls) },
    { header: 'Held back', numeric: true, secondary: true, cell: ({ blockedCalls }) => formatNumber(blockedCalls) },
    {
      header: 'Actions',
      quiet: true,
      cell: ({ dependency, state }) =>
        state !== 'closed' &&
        isGateway(dependency) && (
          <RowActions>
            <Button {...ROW_BUTTON} loading={reset.isPending} onClick={() => reset.mutate(dependency)}>
              Resume
            </Button>
          </RowActions>
        ),
    },
  ];
  return (
    <Section title="Outside services">
      <RowsTable label="Outside services" columns={columns} rows={breakers} empty="No outside service is in use." />
      <Text size="xs" c="dimmed">
        A service that keeps failing is paused, and is tried again by itself after a while.
      </Text>
    </Section>
  );
}
