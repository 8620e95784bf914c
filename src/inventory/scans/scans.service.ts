import { Injectable } from '@nestjs/common';
import { Database, type Reader } from '../../common/database/index.js';
import { NotFoundError, ValidationError } from '../../common/errors/index.js';
import { type ItemRefDto, MAX_QUANTITY } from '../items/item-ref.dto.js';
import type { FieldPath } from '../items/items.service.js';
import { lotKey } from '../lots/lot-key.js';
import type { LotRefDto } from '../lots/lots.dto.js';
import { CodeBook, type Scan } from './code-book.js';
import type { ScanDto, ScannedLotDto } from './scans.dto.js';
import { EXPIRY_OF_LOT } from './scans.queries.js';

interface Entry extends ItemRefDto {
  barcode?: string;
  quantity: number;
  lot?: LotRefDto;
  serials?: string[];
}

function codeOf({ barcode, productId, sku }: Entry): string | undefined {
  return productId || sku ? undefined : barcode;
}

/** A maker prints a lot or a serial whether or not the shop tracks it. What the entry itself names comes first. */
function withScan<Given extends Entry>(entry: Given, { product, quantity, lot, serial }: Scan, path: string): Given {
  const units = entry.quantity * quantity;
  if (units > MAX_QUANTITY) {
    const field = `${path}quantity`;
    throw new ValidationError({
      field,
      message: `${field} times the code's ${quantity} must be at most ${MAX_QUANTITY}`,
    });
  }
  return {
    ...entry,
    productId: product.id,
    quantity: units,
    lot: entry.lot ?? (product.tracksLots ? lot : undefined),
    serials: entry.serials ?? (product.tracksSerials && serial ? [serial] : undefined),
  };
}

/** Says what scanned codes stand for. */
@Injectable()
export class ScansService {
  constructor(private readonly db: Database) {}

  /** @throws NotFoundError, AmbiguousBarcodeError */
  async read(code: string): Promise<ScanDto> {
    const scan = (await CodeBook.of(this.db, [code])).read(code, 'code');
    if (!scan) throw new NotFoundError(`A product with the code ${code}`, 'code');
    const { product, quantity, lot, serial } = scan;
    return { productId: product.id, quantity, lot: lot && (await this.dated(product.id, lot)), serial };
  }

  /**
   * Gives each entry that has only a barcode its product, its units, and its lot or serial.
   *
   * @throws AmbiguousBarcodeError, ValidationError
   */
  async readEntries<Given extends Entry>(db: Reader, entries: Given[], path: FieldPath): Promise<Given[]> {
    const codes = entries.flatMap((entry) => codeOf(entry) ?? []);
    if (codes.length === 0) return entries;
    const book = await CodeBook.of(db, codes);
    return entries.map((entry, index) => {
      const code = codeOf(entry);
      if (!code) return entry;
      const scan = book.read(code, `${path(index)}barcode`);
      // An unknown code goes on as a SKU, to be refused like any other product that does not exist.
      return scan ? withScan(entry, scan, path(index)) : { ...entry, sku: code };
    });
  }

  private async dated(productId: string, { code, expiresOn }: LotRefDto): Promise<ScannedLotDto> {
    if (expiresOn) return { code, expiresOn };
    const [known] = await this.db.query(EXPIRY_OF_LOT, { productId, code, codeKey: lotKey(code) });
    return { code, expiresOn: known?.expiresOn ?? null };
  }
}
