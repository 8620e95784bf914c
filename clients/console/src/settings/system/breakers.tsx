import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  type Column,
  formatNumber,
  formatTime,
  RowsTable,
  Section,
  StatusBadge,
  useAction,
  useAll,
} from '../../kit';
import { ROW_BUTTON, RowActions, TwoLines } from '../cells';

type Breaker = Schemas['NamedBreakerDto'];

const COLOURS: Record<Breaker['state'], string> = { closed: 'green', 'half-open': 'yellow', open: 'red' };

export function Breakers({ breakers }: { breakers: Breaker[] }): ReactNode {
  const { data: gateways = [] } = useAll('/payment-gateways', {});
  const reset = useAction((name: string) => api.post('/payment-gateways/{name}/breaker-reset', { path: { name } }), {
    success: 'The breaker is closed.',
  });
  const columns: Column<Breaker>[] = [
    {
      header: 'Service',
      cell: ({ dependency, lastFailureAt }) => (
        <TwoLines below={lastFailureAt && `Last failed ${formatTime(lastFailureAt)}`}>{dependency}</TwoLines>
      ),
    },
    { header: 'State', cell: ({ state }) => <StatusBadge status={state} colour={COLOURS[state]} /> },
    { header: 'Calls', numeric: true, secondary: true, cell: ({ totalCalls }) => formatNumber(totalCalls) },
    { header: 'Blocked', numeric: true, secondary: true, cell: ({ blockedCalls }) => formatNumber(blockedCalls) },
    {
      header: 'Actions',
      quiet: true,
      cell: ({ dependency, state }) =>
        state !== 'closed' &&
        gateways.some(({ name }) => name === dependency) && (
          <RowActions>
            <Button {...ROW_BUTTON} loading={reset.isPending} onClick={() => reset.mutate(dependency)}>
              Reset
            </Button>
          </RowActions>
        ),
    },
  ];
  return (
    <Section title="Breakers">
      <RowsTable label="Breakers" columns={columns} rows={breakers} empty="No outside service is in use." />
    </Section>
  );
}
