import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '../common/database/index.js';
import { AlreadyExistsError, ValidationError } from '../common/errors/index.js';
import { barcodeForms } from '../common/gtin.js';
import { BARCODE_OWNERS } from '../inventory/index.js';
import type { Product } from './product.entity.js';

type Codes = Partial<Pick<Product, 'barcode' | 'barcodes'>>;

const fieldOf = (index: number): string => `barcodes[${index}].code`;

function checkEachMeansOneThing({ barcode, barcodes = [] }: Codes): void {
  const problems = barcodes.flatMap(({ code, quantity }, index) => {
    const field = fieldOf(index);
    const forms = barcodeForms(code);
    if (barcodes.slice(0, index).some((earlier) => forms.includes(earlier.code)))
      return [{ field, message: `${field} is in the list already, in this or another form` }];
    const contradicts = barcode && quantity > 1 && forms.includes(barcode);
    return contradicts ? [{ field, message: `${field} is the product's barcode, which stands for one unit` }] : [];
  });
  if (problems.length > 0) throw new ValidationError(...problems);
}

/** Edits that give further codes take turns, so that two products cannot both find one free. It precedes any row's lock. */
export async function lockBarcodes(tx: Transaction, { barcodes = [] }: Codes): Promise<void> {
  if (barcodes.length > 0) await tx.lock('further barcodes');
}

/**
 * Judges only what changes. Products may share a `barcode`, and an import may make one clash with a further code, and
 * such a product must stay editable.
 *
 * @throws ValidationError, AlreadyExistsError
 */
export async function checkBarcodes(tx: Transaction, wanted: Codes, before?: Product): Promise<void> {
  const { barcode, barcodes = [] } = wanted;
  const entries = barcodes.map(({ code, quantity }) => ({ code, quantity }));
  if (barcode === before?.barcode && isDeepStrictEqual(entries, before?.barcodes)) return;
  checkEachMeansOneThing(wanted);

  const kept = new Set(before?.barcodes.map(({ code }) => code));
  const claims = barcodes.map(({ code }) => (kept.has(code) ? [] : barcodeForms(code)));
  const codes = claims.flat();
  if (codes.length === 0) return;
  const other = (await tx.query(BARCODE_OWNERS, { codes })).find(({ id }) => id !== before?.id);
  if (!other) return;
  throw new AlreadyExistsError(`${other.sku} has the barcode ${other.code} already.`, {
    field: fieldOf(claims.findIndex((forms) => forms.includes(other.code))),
    details: { productId: other.id, sku: other.sku },
  });
}
