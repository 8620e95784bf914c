import { sumOf } from '../../common/money.js';
import type { AppliedTax } from '../../pricing/index.js';
import type { DocumentLine, InvoiceDocument } from '../document.js';

export interface PrintedLine extends DocumentLine {
  /** The stored lines that this one stands for. */
  parts: DocumentLine[];
}

/** Shipping is stored once for each rate of the goods. It is printed once, or it would look as if charged again. */
export function printedLines({ lines }: InvoiceDocument): PrintedLine[] {
  const items = lines.filter(({ kind }) => kind === 'item').map((line) => ({ ...line, parts: [line] }));
  const parts = lines.filter(({ kind }) => kind === 'shipping');
  if (!parts[0]) return items;
  const total = sumOf(parts, (part) => part.total);
  return [...items, { ...parts[0], total, unitPrice: total, discount: sumOf(parts, (part) => part.discount), parts }];
}

/** Two tax classes may have rates that read the same, which make one row. Layers share their net, so they stay apart. */
export function printedTaxes({ lines, taxes }: InvoiceDocument): AppliedTax[] {
  const layers = new Set(lines.flatMap((line) => (line.taxes.length > 1 ? line.taxes.map(({ rate }) => rate) : [])));
  const rows = new Map<string, AppliedTax>();
  for (const [rate, tax] of taxes.entries()) {
    const key = layers.has(rate) ? `${rate}` : `${tax.category} ${tax.percent} ${tax.name}`;
    const { net = 0, amount = 0 } = rows.get(key) ?? {};
    rows.set(key, { ...tax, net: net + tax.net, amount: amount + tax.amount });
  }
  return [...rows.values()];
}
