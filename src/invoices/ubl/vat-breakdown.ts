import { groupBy } from '../../common/group-by.js';
import { minorUnitDigits, sumOf } from '../../common/money.js';
import type { TaxCategory } from '../../pricing/index.js';
import type { DocumentLine, InvoiceDocument } from '../document.js';
import { TAX_NOTES } from '../tax-notes.js';

/** From UNCL 5305. `O` is for a sale that is not subject to VAT. */
export type VatCode = 'S' | 'Z' | 'E' | 'AE' | 'G' | 'O';

/** The lines of one VAT category and percentage. */
export interface VatGroup {
  code: VatCode;
  percent: number;
  /** The rate that was charged, where the amounts do not bear it out and `percent` is what they come to. */
  nominalPercent?: number;
  /** Why no tax is charged. */
  reason?: string;
  net: number;
  tax: number;
  lines: DocumentLine[];
}

type Treatment = Pick<VatGroup, 'code' | 'percent' | 'reason'>;

/** Of layers that charge nothing, the first of these decides. */
const UNTAXED_CODES: [TaxCategory, VatCode][] = [
  ['reverse_charge', 'AE'],
  ['export', 'G'],
  ['exempt', 'E'],
];

export const netOf = ({ payable, tax }: DocumentLine): number => payable - tax;

function treatmentOf(line: DocumentLine, document: InvoiceDocument): Treatment {
  const rates = line.taxes.flatMap(({ rate }) => document.taxes[rate] ?? []);
  // The standard gives a line one rate, so layers are added up.
  const percent = Number(sumOf(rates, (rate) => rate.percent).toFixed(4));
  if (percent > 0 || line.tax !== 0) return { code: 'S', percent };
  const untaxed = UNTAXED_CODES.find(([category]) => rates.some((rate) => rate.category === category));
  if (untaxed) return { code: untaxed[1], percent, reason: TAX_NOTES[untaxed[0]] };
  if (rates.length > 0) return { code: 'Z', percent };
  // `O` may not stand beside another category, so an untaxed line among taxed ones counts as exempt.
  return document.taxes.length === 0
    ? { code: 'O', percent, reason: 'Not subject to VAT.' }
    : { code: 'E', percent, reason: 'No tax applies.' };
}

/** The percentage with the fewest decimals that gives this tax. */
function effectivePercent(net: number, tax: number): number {
  const exact = (100 * tax) / net;
  const rounded = Array.from({ length: 13 }, (_, index) => Number(exact.toFixed(index + 2)));
  return rounded.find((percent) => Math.abs((net * percent) / 100 - tax) < 0.5) ?? exact;
}

/** Whether the tax is within 1.00 of its percentage, as the rules demand. They first round that to two decimals. */
function isBorneOut({ net, tax, percent }: VatGroup, currency: string): boolean {
  return percent > 0 && Math.abs((net * percent) / 100 - tax) < 0.99 * 10 ** minorUnitDigits(currency);
}

/**
 * The amounts are always those that were charged. A typed tax, or the rounding of many refunded lines in a currency
 * without decimals, can leave them too far from their rate, and then the percentage gives way.
 */
export function vatBreakdown(document: InvoiceDocument): VatGroup[] {
  const treated = document.lines.map((line) => ({ line, ...treatmentOf(line, document) }));
  return [...groupBy(treated, ({ code, percent }) => `${code} ${percent}`).values()].flatMap((members) => {
    const [first] = members;
    if (!first) return [];
    const lines = members.map(({ line }) => line);
    const group: VatGroup = {
      code: first.code,
      percent: first.percent,
      reason: [...new Set(members.map(({ reason }) => reason))].join(' ') || undefined,
      net: sumOf(lines, netOf),
      tax: sumOf(lines, ({ tax }) => tax),
      lines,
    };
    if (group.code !== 'S' || group.net <= 0 || group.tax <= 0 || isBorneOut(group, document.currency)) return group;
    return { ...group, percent: effectivePercent(group.net, group.tax), nominalPercent: group.percent };
  });
}

/** Why the rules would refuse a group, whatever is written for it. */
export function objectionTo(group: VatGroup, currency: string): string | undefined {
  if (group.code !== 'S') return undefined;
  if (!isBorneOut(group, currency)) return 'its tax is no percentage of its net amount';
  // Rule BR-CO-17 rounds the percentage to a whole number, and allows no tax where that gives 0.
  if (group.percent < 0.5 && 2 * group.tax >= 10 ** minorUnitDigits(currency)) return 'its tax rate is below 0.5%';
  return undefined;
}
