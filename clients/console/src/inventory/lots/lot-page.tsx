import { Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  api,
  ConfirmButton,
  DialogButton,
  formatDate,
  formatTime,
  formatUnits,
  FormFooter,
  Loaded,
  NOTHING,
  Page,
  PagedTable,
  RecordLink,
  RowsTable,
  Section,
  useAction,
  useDraftForm,
  useGet,
  usePage,
} from '../../kit';
import { useLocations } from '../locations/use-locations';
import { StockForm } from '../stock/stock-form';
import { ExpiryBadge } from './expiry-badge';

type Lot = Schemas['LotDto'];

function DateForm({ lot, close }: { lot: Lot; close: () => void }): ReactNode {
  const form = useDraftForm(`lot:${lot.id}`, { initialValues: { expiresOn: lot.expiresOn ?? '' } });
  const action = useAction(
    async () => {
      const path = { id: lot.id };
      form.refuseIfChanged(
        { expiresOn: (await api.get('/lots/{id}', { path })).expiresOn ?? '' },
        { expiresOn: 'Expires' },
      );
      return api.patch('/lots/{id}', { path, body: { expiresOn: form.values.expiresOn || null } });
    },
    { form, success: 'Date saved', onSuccess: close },
  );
  return (
    <form onSubmit={form.onSubmit(() => action.mutate())}>
      <Stack>
        <TextInput
          type="date"
          label="Expires"
          description="A past date takes the lot off sale at once."
          data-autofocus
          {...form.getInputProps('expiresOn')}
        />
        <FormFooter action={action} form={form} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}

function RecallButton({ lot: { id, recalledAt } }: { lot: Lot }): ReactNode {
  return recalledAt ? (
    <ConfirmButton
      label="Put back on sale"
      question="The recall is withdrawn, and the lot can be sold again."
      success="Recall withdrawn"
      run={() => api.delete('/lots/{id}/recall', { path: { id } })}
    />
  ) : (
    <ConfirmButton
      label="Recall"
      question="The lot goes off sale. Orders that hold it get other lots, or are marked short."
      success="Lot recalled"
      run={() => api.post('/lots/{id}/recall', { path: { id } })}
    />
  );
}

function LotStock({ lot }: { lot: Lot }): ReactNode {
  const { nameOf } = useLocations();
  const stock = useGet('/products/{id}/inventory', { path: { id: lot.productId } });
  const { data: product } = useGet('/products/{id}', { path: { id: lot.productId } });
  return (
    <Section title="On hand">
      <Loaded query={stock}>
        {({ lots = [] }) => (
          <RowsTable
            label="Stock of the lot"
            empty="Nothing of this lot is left."
            rows={lots.filter(({ id }) => id === lot.id).map((held) => ({ ...held, id: held.locationId }))}
            columns={[
              { header: 'Location', cell: (held) => nameOf(held.locationId) },
              { header: 'On hand', numeric: true, cell: (held) => formatUnits(held.onHand, lot.unit) },
              {
                header: 'Reserved',
                numeric: true,
                secondary: true,
                cell: (held) => formatUnits(held.reserved, lot.unit),
              },
              {
                header: 'Actions',
                quiet: true,
                numeric: true,
                cell: ({ locationId, onHand, reserved }) =>
                  product && (
                    <DialogButton label="Write off" title={`Write off lot ${lot.code}`} size="xs">
                      {(close) => (
                        <StockForm
                          kind="Adjust"
                          product={product}
                          onDone={close}
                          onCancel={close}
                          start={{
                            locationId,
                            quantity: onHand - reserved,
                            reason: 'expiry',
                            lot: { code: lot.code, expiresOn: '' },
                          }}
                        />
                      )}
                    </DialogButton>
                  ),
              },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}

function RecallOrders({ lot: { id, unit } }: { lot: Lot }): ReactNode {
  const orders = usePage('/lots/{id}/orders', { path: { id } });
  return (
    <Section title="Orders to contact in a recall">
      <PagedTable
        label="Orders that received this lot"
        query={orders}
        empty="Nothing of this lot has shipped."
        columns={[
          {
            header: 'Order',
            cell: (order) => <RecordLink to={`/orders/${order.orderId}`}>#{order.number}</RecordLink>,
          },
          { header: 'Customer', cell: (order) => order.customerEmail ?? NOTHING },
          { header: 'Shipped on', secondary: true, cell: (order) => formatTime(order.shippedAt) },
          { header: 'Units', numeric: true, cell: (order) => formatUnits(order.quantity, unit) },
          {
            header: 'Came back',
            numeric: true,
            secondary: true,
            cell: (order) => formatUnits(order.restockedQuantity, unit),
          },
        ]}
      />
    </Section>
  );
}

export function LotPage(): ReactNode {
  const { id = '' } = useParams();
  const isManager = useAuth().hasRole('manager');
  return (
    <Loaded query={useGet('/lots/{id}', { path: { id } })}>
      {(lot) => (
        <Page
          title={`Lot ${lot.code}`}
          aside={
            (lot.expiresOn ?? lot.recalledAt) && (
              <ExpiryBadge daysLeft={lot.daysLeft} isRecalled={lot.recalledAt !== null} />
            )
          }
          description={`${lot.displayName} · ${lot.expiresOn ? `good until ${formatDate(lot.expiresOn)}` : 'does not expire'}`}
          back={{ to: '/inventory/lots', label: 'Lots' }}
          actions={
            isManager && (
              <>
                <DialogButton label="Change the date">{(close) => <DateForm lot={lot} close={close} />}</DialogButton>
                <RecallButton lot={lot} />
              </>
            )
          }
        >
          <LotStock lot={lot} />
          <RecallOrders lot={lot} />
        </Page>
      )}
    </Loaded>
  );
}
