import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { anySale } from '../../../test/support/baskets.js';
import { sumOf } from '../../common/money.js';
import { quote, type ShippingPart } from '../../pricing/index.js';
import { allocateAmount, allocateUnits, type Balance, balancesOf, type Part, type SoldLine } from './allocation.js';

const UNTOUCHED = { fulfilledQuantity: 0, cancelledQuantity: 0, returnedQuantity: 0, withheldQuantity: 0 };
const amountOf = ({ amount }: { amount: number }): number => amount;

function line(id: string, quantity: number, payable: number, tax = 0, progress: Partial<SoldLine> = {}): SoldLine {
  return { id, quantity, payable, tax, taxes: [{ rate: 0, amount: tax }], ...UNTOUCHED, ...progress };
}

/** A paid order, whose refunds complete at once. */
class Sale {
  refunds: Part[][] = [];

  constructor(
    readonly lines: SoldLine[],
    readonly shipping: ShippingPart[] = [],
  ) {}

  get balances(): Balance[] {
    return balancesOf(this.lines, this.shipping, this.refunds.flat());
  }

  get left(): number {
    return sumOf(this.balances, ({ paid, refunded }) => paid.amount - refunded.amount);
  }

  byAmount(amount: number): Part[] {
    return this.keep(allocateAmount(this.balances, amount));
  }

  byLine(lineId: string, quantity: number, withShipping = false): Part[] {
    return this.keep(allocateUnits(this.balances, [{ lineId, quantity }], withShipping));
  }

  keep(parts: Part[]): Part[] {
    this.refunds.push(parts);
    for (const sold of this.lines)
      sold.cancelledQuantity += sumOf(parts, (part) => (part.lineId === sold.id ? part.releasedQuantity : 0));
    return parts;
  }
}

describe('a refund by line', () => {
  test('rounds what is refunded so far, and its tax likewise', () => {
    const sale = new Sale([line('a', 3, 1190, 190)]);
    expect([1, 1, 1].flatMap((units) => sale.byLine('a', units))).toMatchObject([
      { amount: 397, tax: 63 },
      { amount: 396, tax: 64 },
      { amount: 397, tax: 63 },
    ]);
  });

  test('counts returned and cancelled units first, then unshipped ones, and then those that the buyer keeps', () => {
    const sale = new Sale([line('a', 6, 600, 0, { fulfilledQuantity: 3, returnedQuantity: 1, cancelledQuantity: 1 })]);
    const released = [1, 2, 2, 1].flatMap((units) => sale.byLine('a', units)).map((part) => part.releasedQuantity);
    expect(released).toEqual([0, 1, 1, 0]);
  });

  test('is lowered by an earlier refund by amount, down to nothing', () => {
    const sale = new Sale([line('a', 3, 3000)]);
    sale.byAmount(1200);
    expect([1, 1, 1].flatMap((units) => sale.byLine('a', units)).map(amountOf)).toEqual([0, 800, 1000]);
  });
});

test('a refund by amount covers what is due, and shares the rest over what remains', () => {
  const lines = [line('coat', 1, 9000), line('hat', 1, 1000, 0, { fulfilledQuantity: 1, returnedQuantity: 1 })];
  const sale = new Sale(lines, [{ payable: 1000, taxes: [] }]);
  expect(sale.byAmount(400)).toMatchObject([{ lineId: 'hat', quantity: 0, amount: 400 }]);
  expect(sale.byAmount(700)).toMatchObject([
    { lineId: 'coat', quantity: 0, amount: 90 },
    { lineId: 'hat', quantity: 1, amount: 600 },
    { shippingPart: 0, amount: 10 },
  ]);
});

const steps = fc.array(
  fc.record({
    kind: fc.constantFrom('line', 'line and shipping', 'amount', 'cancel', 'ship', 'return', 'fail'),
    pick: fc.nat(100),
    percent: fc.integer({ min: 1, max: 100 }),
  }),
  { maxLength: 14 },
);

function take(sale: Sale, { kind, pick, percent }: { kind: string; pick: number; percent: number }): void {
  const some = (whole: number): number => Math.ceil((whole * percent) / 100);
  const [sold, balance] = [sale.lines[pick % sale.lines.length], sale.balances[pick % sale.lines.length]];
  if (!sold || !balance) throw new Error('An order has lines.');
  const units = some(sold.quantity - balance.refunded.quantity);
  if (kind === 'cancel') sold.cancelledQuantity += some(balance.shippableQuantity);
  if (kind === 'ship') sold.fulfilledQuantity += some(balance.shippableQuantity);
  if (kind === 'return') sold.returnedQuantity += some(sold.fulfilledQuantity - sold.returnedQuantity);
  if (kind === 'fail') sale.refunds.splice(pick % Math.max(1, sale.refunds.length), 1);
  if (kind.startsWith('line') && units > 0) sale.byLine(sold.id, units, kind === 'line and shipping');
  const amount = some(sale.left);
  if (kind === 'amount' && amount > 0) expect(sumOf(sale.byAmount(amount), amountOf)).toBe(amount);
}

function leftOf(sale: Sale): number[] {
  return sale.balances.flatMap(({ paid, refunded, taxesLeft }) => [
    paid.quantity - refunded.quantity,
    paid.amount - refunded.amount,
    paid.tax - refunded.tax,
    ...taxesLeft.map(amountOf),
  ]);
}

test('refunds in any steps return exactly what was paid, rate by rate, and never more on the way', () => {
  const property = fc.property(anySale, steps, fc.boolean(), ({ basket, rules }, taken, endsByAmount) => {
    const quoted = quote(basket, rules);
    if (!quoted.ok) throw new Error(quoted.problem.kind);
    const order = quoted.value;
    const sale = new Sale(
      order.lines.map((sold, index) => ({ ...sold, ...UNTOUCHED, id: `line ${index}` })),
      order.shippingParts,
    );
    for (const step of taken) {
      take(sale, step);
      expect(leftOf(sale).filter((left) => left < 0)).toEqual([]);
    }
    if (!endsByAmount)
      sale.lines.forEach((_line, pick) => take(sale, { kind: 'line and shipping', pick, percent: 100 }));
    // A failure can leave money on a line whose units are all refunded, and only a refund by amount reaches that.
    if (endsByAmount || taken.some(({ kind }) => kind === 'fail')) sale.byAmount(sale.left);
    else sale.keep(allocateUnits(sale.balances, [], true));

    expect(leftOf(sale).filter((left) => left !== 0)).toEqual([]);
    const parts = sale.refunds.flat();
    const shares = parts.flatMap(({ taxes }) => taxes);
    expect(sumOf(parts, amountOf)).toBe(order.total);
    expect(
      order.taxes.map((_tax, index) => sumOf(shares, ({ rate, amount }) => (rate === index ? amount : 0))),
    ).toEqual(order.taxes.map(amountOf));
    const isSound = ({ amount, tax, taxes }: Part): boolean =>
      amount >= 0 && sumOf(taxes, amountOf) === tax && taxes.every((share) => share.amount >= 0);
    expect(parts.filter((part) => !isSound(part))).toEqual([]);
  });
  fc.assert(property, { seed: 15, numRuns: 500 });
});
