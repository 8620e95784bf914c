import { Anchor, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { Loaded, NOTHING, Page, RowsTable, Section, useGet } from '../../kit';
import { useLocations } from '../locations/use-locations';
import { Cause } from '../stock/cause';
import { SerialBadge } from './serial-status';

function directionOf(quantity: number): string {
  if (quantity === 0) return 'Not restocked';
  return quantity > 0 ? 'In' : 'Out';
}

export function SerialPage(): ReactNode {
  const { id = '' } = useParams();
  const { nameOf } = useLocations();
  return (
    <Loaded query={useGet('/serials/{id}', { path: { id } })}>
      {({ number, status, productId, displayName, locationId, orderId, history }) => (
        <Page
          title={`Serial number ${number}`}
          aside={<SerialBadge status={status} />}
          back={{ to: '/inventory/serials', label: 'Serial numbers' }}
          description={
            <>
              <Anchor component={Link} to={`/inventory/products/${productId}`} underline="always" inherit>
                {displayName}
              </Anchor>
              {locationId && ` · at ${nameOf(locationId)}`}
            </>
          }
          actions={
            orderId && (
              <Button component={Link} to={`/orders/${orderId}`}>
                Open its order
              </Button>
            )
          }
        >
          <Section title="History">
            <RowsTable
              label="History of the serial number"
              rows={history.toReversed()}
              empty="It has not moved yet."
              columns={[
                { header: 'What happened', cell: (step) => <Cause entry={step} /> },
                {
                  header: 'Location',
                  secondary: true,
                  cell: (step) => (step.locationId ? nameOf(step.locationId) : NOTHING),
                },
                { header: 'Stock', cell: (step) => directionOf(step.quantity) },
              ]}
            />
          </Section>
        </Page>
      )}
    </Loaded>
  );
}
