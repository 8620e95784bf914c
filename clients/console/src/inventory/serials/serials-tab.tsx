import { Button, Group, Select, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  NOTHING,
  PagedTable,
  RecordLink,
  Section,
  TAKES_CODE,
  usePage,
  useSearchParam,
  useTypedParam,
} from '../../kit';
import { useLocations } from '../locations/use-locations';
import { SerialBadge, type SerialStatus, STATUS_LABELS } from './serial-status';

const STATUSES = Object.keys(STATUS_LABELS) as SerialStatus[];

export function SerialsTab(): ReactNode {
  const { nameOf } = useLocations();
  const [typed, type] = useTypedParam('number');
  const [number] = useSearchParam('number');
  const [productId, setProductId] = useSearchParam('product');
  const [wanted, setWanted] = useSearchParam('status');
  const status = STATUSES.find((known) => known === wanted);
  const serials = usePage('/serials', {
    query: { number: number?.trim() || undefined, product_id: productId, status },
  });
  return (
    <Section title="Serial numbers">
      <Group>
        <TextInput
          aria-label="Serial number"
          placeholder="Scan it, or type all of it"
          w={240}
          autoFocus
          {...TAKES_CODE}
          value={typed}
          onChange={({ target }) => type(target.value)}
        />
        <Select
          aria-label="Status"
          placeholder="Any status"
          value={status ?? null}
          onChange={setWanted}
          data={STATUSES.map((value) => ({ value, label: STATUS_LABELS[value] }))}
        />
        {productId && (
          <Button variant="default" onClick={() => setProductId(null)}>
            Show all products
          </Button>
        )}
      </Group>
      <PagedTable
        label="Serial numbers"
        query={serials}
        empty={
          number || status
            ? 'No serial number matches.'
            : 'None yet. They appear when a product that tracks serial numbers is received.'
        }
        columns={[
          {
            header: 'Serial number',
            cell: (serial) => (
              <RecordLink to={`/inventory/serials/${serial.id}`} detail={serial.displayName}>
                {serial.number}
              </RecordLink>
            ),
          },
          {
            header: 'Location',
            secondary: true,
            cell: ({ locationId }) => (locationId ? nameOf(locationId) : NOTHING),
          },
          { header: 'Status', cell: (serial) => <SerialBadge status={serial.status} /> },
        ]}
      />
    </Section>
  );
}
