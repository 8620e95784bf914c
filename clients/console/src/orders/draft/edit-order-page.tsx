import type { ReactNode } from 'react';
import { Navigate, useParams } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, dateIn, Empty, Loaded, Page, useAction, useDraftForm, useGet, useStore } from '../../kit';
import type { Order } from '../order';
import { addressFields, BLANK_DRAFT, checkDraft, draftLineOf, type OrderDraft, pricedPartOf } from './order-draft';
import { OrderForm, type PricedDraft, useOutcomes } from './order-form';

const LABELS = { lines: 'Items', couponCode: 'Coupon', shippingAddress: 'Delivery', expiresAt: 'Hold unpaid until' };

function draftOf(order: Order, timeZone: string): OrderDraft {
  return {
    ...BLANK_DRAFT,
    lines: order.lines.map((line) => draftLineOf(line, line.quantity)),
    couponCode: order.couponCode ?? '',
    shippingMethodId: order.shippingMethodId ?? '',
    shippingAddress: addressFields(order.shippingAddress),
    expiresAt: order.expiresAt ? dateIn(timeZone, new Date(order.expiresAt)) : '',
    note: order.note ?? '',
  };
}

/** The server keeps what is left out, and drops what is null. */
function bodyOf(draft: OrderDraft): Schemas['EditOrderDto'] {
  return {
    ...pricedPartOf(draft),
    ...(draft.discount === 0 && { discount: null }),
    couponCode: draft.couponCode.trim() || null,
    shippingMethodId: draft.shippingMethodId || null,
    expiresAt: draft.expiresAt || undefined,
    note: draft.note || null,
  };
}

function EditOrder({ order }: { order: Order }): ReactNode {
  const { timeZone } = useStore();
  const path = { id: order.id };
  const name = `order:${order.id}`;
  const form = useDraftForm(name, { initialValues: draftOf(order, timeZone), validate: checkDraft });

  async function save({ draft, expectedTotal }: PricedDraft): Promise<Order> {
    form.refuseIfChanged(draftOf(await api.get('/orders/{id}', { path }), timeZone), LABELS);
    return api.put('/orders/{id}/lines', { path, body: { ...bodyOf(draft), expectedTotal } });
  }

  const action = useAction(save, useOutcomes(form, true));
  return (
    <OrderForm
      name={name}
      form={form}
      isEdit
      askQuote={(draft) => api.post('/orders/{id}/quotes', { path, body: bodyOf(draft) })}
      // Saving an edit twice does no harm, so a lost answer leaves nothing open.
      saving={{ ...action, book: (prepare) => action.mutate(prepare()), isOpen: false }}
    />
  );
}

export function EditOrderPage(): ReactNode {
  const { id = '' } = useParams();
  const isStaff = useAuth().hasRole('employee');
  const query = useGet('/orders/{id}', { path: { id } });
  if (!isStaff) return <Navigate to={`/orders/${id}`} replace />;
  return (
    <Page
      title={query.data ? `Edit order #${query.data.number}` : 'Edit order'}
      description="It is priced again at today's prices. Prices and discounts that were typed stay."
      back={{ to: `/orders/${id}`, label: 'The order' }}
    >
      <Loaded query={query}>
        {(order) =>
          order.status === 'pending' ? (
            <EditOrder key={order.id} order={order} />
          ) : (
            <Empty>This order has been paid or closed, so it can no longer be edited.</Empty>
          )
        }
      </Loaded>
    </Page>
  );
}
