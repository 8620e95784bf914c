import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  api,
  CustomerSelect,
  daysAgo,
  Loaded,
  Page,
  Section,
  useBooking,
  useDraftForm,
  useGet,
  useSearchParam,
  useStore,
} from '../../kit';
import { BACK_TO_ORDERS } from '../order';
import { addressOfCustomer, BLANK_DRAFT, checkDraft, type OrderDraft, pricedPartOf } from './order-draft';
import { OrderForm, type PricedDraft, useOutcomes } from './order-form';

/** The server's own hold is a matter of minutes, which suits a checkout and not an order by phone. */
const HOLD_DAYS = 7;

function bodyOf(draft: OrderDraft): Schemas['CreateOrderDto'] {
  return {
    ...pricedPartOf(draft),
    customerId: draft.customer?.id,
    couponCode: draft.couponCode.trim() || undefined,
    shippingMethodId: draft.shippingMethodId || undefined,
    locationId: draft.locationId ?? undefined,
    expiresAt: draft.expiresAt || undefined,
    note: draft.note,
  };
}

function NewOrder({ customer }: Pick<OrderDraft, 'customer'>): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const { timeZone } = useStore();
  const name = `new-order:${customer?.id ?? 'anyone'}`;
  const form = useDraftForm<OrderDraft>(name, {
    initialValues: {
      ...BLANK_DRAFT,
      customer,
      shippingAddress: addressOfCustomer(customer),
      expiresAt: isStaff ? daysAgo(timeZone, -HOLD_DAYS) : '',
    },
    validate: checkDraft,
  });
  const placing = useBooking(
    name,
    ({ draft, expectedTotal }: PricedDraft, idempotencyKey) =>
      api.post('/orders', { body: { ...bodyOf(draft), expectedTotal }, idempotencyKey }),
    useOutcomes(form),
  );

  /** The address follows the customer, unless someone has typed in it. */
  function choose(next: OrderDraft['customer']): void {
    const { customer: before, shippingAddress } = form.getValues();
    const isTyped = JSON.stringify(shippingAddress) !== JSON.stringify(addressOfCustomer(before));
    form.setValues({ customer: next, shippingAddress: isTyped ? shippingAddress : addressOfCustomer(next) });
  }

  return (
    <OrderForm
      name={name}
      form={form}
      askQuote={(draft) => api.post('/order-quotes', { body: bodyOf(draft) })}
      saving={placing}
    >
      {isStaff && (
        <Section>
          <CustomerSelect value={form.values.customer} onChange={choose} />
        </Section>
      )}
    </OrderForm>
  );
}

export function NewOrderPage(): ReactNode {
  const [id = ''] = useSearchParam('customer');
  const named = useGet('/customers/{id}', { path: { id } }, { enabled: id !== '' });
  return (
    <Page title="New order" back={BACK_TO_ORDERS}>
      {id ? (
        <Loaded query={named}>{(customer) => <NewOrder key={customer.id} customer={customer} />}</Loaded>
      ) : (
        <NewOrder customer={null} />
      )}
    </Page>
  );
}
