import { groupBy } from '../../common/group-by.js';
import { percentOf, shareAmong, shareOf, sumOf } from '../../common/money.js';
import type { AppliedTax, TaxShare } from './applied-tax.js';
import type { Rate } from './choose-rates.js';

/** An amount, and the rates that it bears. */
export interface Taxable {
  base: number;
  rates: Rate[];
}

export interface Taxed {
  tax: number;
  taxes: TaxShare[];
  payable: number;
}

export interface Levy<Line> {
  lines: (Line & Taxed)[];
  shipping: Taxed[];
  taxes: AppliedTax[];
}

/** A hundred percent, in the steps that a percentage is given in. */
const WHOLE = 1_000_000;

const stepsOf = ({ percent }: Rate): number => Math.round(percent * 10_000);

export function netOf({ base, rates }: Taxable): number {
  return shareOf(base, WHOLE, WHOLE + sumOf(rates, stepsOf));
}

/** Rounds once. Within included tax, parts that have different layers beside this rate have different divisors. */
function amountOf(rate: Rate, parts: Taxable[], isIncluded: boolean): number {
  let [above, below] = [0n, 1n];
  for (const [divisor, alike] of groupBy(parts, ({ rates }) => WHOLE + (isIncluded ? sumOf(rates, stepsOf) : 0))) {
    above = above * BigInt(divisor) + below * BigInt(sumOf(alike, ({ base }) => base)) * BigInt(stepsOf(rate));
    below *= BigInt(divisor);
  }
  return Number((2n * above + below) / (2n * below));
}

/** A rate's shipping takes its share as one part, after the lines. */
function shareRate(amount: number, lines: Taxable[], shipping: Taxable[]): { part: Taxable; share: number }[] {
  const baseOf = ({ base }: Taxable): number => base;
  const groups = [...lines.map((line) => [line]), ...(shipping.length > 0 ? [shipping] : [])];
  return shareAmong(amount, groups, (group) => sumOf(group, baseOf)).flatMap(({ part, share }) =>
    shareAmong(share, part, baseOf),
  );
}

/**
 * Works each rate out once, and shares it among all that bears it.
 *
 * @param typed replaces the amount of the only rate
 */
export function levy<Line extends Taxable>(
  lines: Line[],
  shipping: Taxable[],
  isIncluded: boolean,
  typed?: number,
): Levy<Line> {
  const parts = [...lines, ...shipping];
  const rates = [...new Set(parts.flatMap((part) => part.rates))];
  const bearing = (rate: Rate, among: Taxable[]): Taxable[] => among.filter((part) => part.rates.includes(rate));
  const levied = rates.map((rate) => ({ rate, amount: typed ?? amountOf(rate, bearing(rate, parts), isIncluded) }));
  const shares = groupBy(
    levied.flatMap(({ rate, amount }, index) =>
      shareRate(amount, bearing(rate, lines), bearing(rate, shipping)).map((share) => ({ ...share, index })),
    ),
    ({ part }) => part,
  );

  function taxed(part: Taxable): Taxed {
    const taxes = (shares.get(part) ?? []).map(({ index, share }) => ({ rate: index, amount: share }));
    const tax = sumOf(taxes, ({ amount }) => amount);
    return { tax, taxes, payable: isIncluded ? part.base : part.base + tax };
  }
  return {
    lines: lines.map((line) => ({ ...line, ...taxed(line) })),
    shipping: shipping.map(taxed),
    taxes: levied.map(({ rate, amount }) => {
      const net = sumOf(bearing(rate, parts).map(taxed), ({ payable, tax }) => payable - tax);
      return { name: rate.name, percent: rate.percent, category: rate.category, net, amount };
    }),
  };
}

/** The rate that a typed tax is shown under: the plainest percentage that gives it. */
export function rateBehind(tax: number, net: number): Rate {
  const exact = net === 0 ? 0 : (100 * tax) / net;
  const candidates = [0, 1, 2, 3, 4].map((decimals) => Number(exact.toFixed(decimals)));
  const percent = candidates.find((candidate) => percentOf(net, candidate) === tax) ?? Number(exact.toFixed(4));
  return { name: 'Tax', percent, category: tax === 0 ? 'zero' : 'standard' };
}
