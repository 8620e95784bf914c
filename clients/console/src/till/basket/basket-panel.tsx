import { Button, Stack, Text } from '@mantine/core';
import { useCallbackRef } from '@mantine/hooks';
import { type ReactNode, useEffect, useRef } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { Empty, useMoney } from '../../kit';
import { type Figure, Figures } from '../figures';
import { totalOf } from '../payment/tendering';
import { SoldPanel } from '../receipts/sold-panel';
import { inTillWords } from '../refusals';
import type { Till } from '../till-state';
import { type Line, unitsOf } from './basket';
import { BasketActions, BasketExtras } from './basket-actions';
import { BasketLine } from './basket-line';
import type { Priced, Pricing } from './pricing';

/** The customer's price list may give another price than the catalogue's. */
function unitPriceOf({ product, unitPrice }: Line, priced: Priced | undefined): number {
  const isQuoted = (index: number): boolean => {
    const asked = priced?.order.lines[index];
    return asked?.productId === product.id && asked.unitPrice === unitPrice;
  };
  return priced?.quote.lines.find((_line, index) => isQuoted(index))?.unitPrice ?? unitPrice ?? product.price;
}

function figuresOf({ quote }: Priced): Figure[] {
  const changes: Figure[] = [
    [quote.promotionName ?? 'Discount', -quote.discount],
    ['Tax', quote.tax],
    ['Tax included', quote.taxIncluded],
  ];
  const subtotal: Figure[] = quote.subtotal === quote.total ? [] : [['Subtotal', quote.subtotal]];
  return [...subtotal, ...changes.filter(([, amount]) => amount !== 0)];
}

interface BasketPanelProps {
  till: Till;
  pricing: Pricing;
  locationId: string;
  /** Missing while the basket cannot be paid. */
  onPay?: () => void;
}

export function BasketPanel({ till, pricing, locationId, onPay }: BasketPanelProps): ReactNode {
  const money = useMoney();
  const isManager = useAuth().hasRole('manager');
  const { basket, sold } = till;
  const { priced, error } = pricing;
  const total = priced?.quote.total ?? (basket.lines.length > 0 ? null : 0);
  const paid: Figure[] = basket.tenders.length > 0 ? [['Paid so far', totalOf(basket.tenders)]] : [];
  const edit = useCallbackRef(till.edit);
  const list = useRef<HTMLDivElement>(null);
  const [newest] = basket.lines;
  useEffect(() => {
    list.current?.scrollTo({ top: 0 });
  }, [newest?.id, newest?.quantity]);
  return (
    <section className="till-basket" aria-label="Basket">
      <div ref={list} className="till-lines">
        {sold && <SoldPanel sale={sold} />}
        {!sold && basket.lines.length === 0 && <Empty>Scan an item or tap a product to start a sale.</Empty>}
        <ul>
          {basket.lines.map((line) => (
            <BasketLine
              key={line.id}
              line={line}
              units={unitsOf(basket, line.product)}
              edit={edit}
              locationId={locationId}
              unitPrice={unitPriceOf(line, priced)}
              canChangePrice={isManager}
            />
          ))}
        </ul>
      </div>
      <Stack gap={6} className="till-totals">
        <BasketExtras till={till} priced={priced} />
        {error && (
          <Text role="alert" size="sm" c="var(--mantine-color-error)">
            {inTillWords(error, money).message}
          </Text>
        )}
        {!sold && (
          <Figures
            rows={[...(priced ? figuresOf(priced) : []), ...paid]}
            sum={['Total', total]}
            isStale={priced && !pricing.isCurrent}
          />
        )}
        <BasketActions till={till} locationId={locationId} />
        {!sold && (
          <Button size="lg" aria-keyshortcuts="F9" disabled={!onPay} onClick={onPay}>
            Pay
          </Button>
        )}
      </Stack>
    </section>
  );
}
