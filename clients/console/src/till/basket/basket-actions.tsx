import { Button, Group, Pill } from '@mantine/core';
import type { ReactNode } from 'react';
import { ConfirmButton, customerName, CustomerSelect, DialogButton, useMoney } from '../../kit';
import { totalOf } from '../payment/tendering';
import type { Till } from '../till-state';
import { type Basket, isEmpty, withCustomer } from './basket';
import { orderOf, type Priced } from './pricing';
import { CouponForm, DiscountForm } from './reduction-forms';

const COMPACT = { px: 4, fz: 'sm', flex: 'auto' } as const;

/** What was added to the sale besides its goods, each with a way to take it off again. */
export function BasketExtras({ till, priced }: { till: Till; priced?: Priced }): ReactNode {
  const money = useMoney();
  const { customer, couponCode, discount } = till.basket;
  const unless = (used: unknown): string => (priced && !used ? ' (not used)' : '');
  const labels = {
    customer: customer && customerName(customer),
    couponCode: couponCode && `Coupon ${couponCode}${unless(priced?.quote.couponCode)}`,
    discount:
      discount &&
      `${'percent' in discount ? `${discount.percent}%` : money(discount.amount)} off${unless(priced?.order.discount)}`,
  } satisfies Partial<Record<keyof Basket, string | null>>;
  const extras = Object.entries(labels).filter(([, label]) => label);
  if (extras.length === 0) return null;
  return (
    <Group gap={6}>
      {extras.map(([field, label]) => (
        <Pill
          key={field}
          size="lg"
          fz="sm"
          withRemoveButton
          removeButtonProps={{ 'aria-label': `Remove ${label}`, 'aria-hidden': false, tabIndex: 0 }}
          onRemove={() => till.edit(field === 'customer' ? (basket) => withCustomer(basket, null) : { [field]: null })}
        >
          {label}
        </Pill>
      ))}
    </Group>
  );
}

export function BasketActions({ till, locationId }: { till: Till; locationId: string }): ReactNode {
  const money = useMoney();
  const { basket } = till;
  const hasNoGoods = orderOf(basket, locationId).lines.length === 0;
  const paid = totalOf(basket.tenders);
  return (
    <Group gap={6} wrap="nowrap">
      <DialogButton label="Customer" {...COMPACT}>
        {(close) => (
          <CustomerSelect
            data-autofocus
            value={basket.customer}
            onChange={(customer) => {
              till.edit((now) => withCustomer(now, customer));
              if (customer) close();
            }}
          />
        )}
      </DialogButton>
      <DialogButton label="Coupon" disabled={hasNoGoods} {...COMPACT}>
        {(close) => <CouponForm till={till} locationId={locationId} onDone={close} />}
      </DialogButton>
      <DialogButton label="Discount" disabled={hasNoGoods} {...COMPACT}>
        {(close) => <DiscountForm till={till} locationId={locationId} onDone={close} />}
      </DialogButton>
      <Button variant="default" disabled={isEmpty(basket)} {...COMPACT} onClick={till.park}>
        Park
      </Button>
      <ConfirmButton
        label="Clear"
        title="Clear the basket"
        question={`Nothing will be sold.${paid > 0 ? ` Give back the ${money(paid)} that the customer has paid.` : ''}`}
        success="The basket is cleared"
        run={() => Promise.resolve(till.clear())}
        disabled={isEmpty(basket)}
        {...COMPACT}
      />
    </Group>
  );
}
