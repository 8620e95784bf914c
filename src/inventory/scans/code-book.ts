import type { Reader } from '../../common/database/index.js';
import { groupBy } from '../../common/group-by.js';
import { barcodeForms } from '../../common/gtin.js';
import { AmbiguousBarcodeError } from '../inventory.errors.js';
import { skuKey } from '../items/sku.js';
import { lotKey } from '../lots/lot-key.js';
import type { LotRefDto } from '../lots/lots.dto.js';
import { type Gs1Data, readGs1 } from './gs1.js';
import {
  BARCODE_OWNERS,
  type BarcodeOwner,
  type ScannedProduct,
  SERIAL_OWNERS,
  type SerialOwner,
  SKU_OWNERS,
} from './scans.queries.js';

/** What a scanner may put first to name the kind of symbol, such as `]C1` or `]E0` (ISO/IEC 15424). */
const SYMBOLOGY_IDENTIFIER = /^\][A-Za-z][0-9A-Za-z]/;
const MAX_NAMED = 20;

export interface Scan {
  product: ScannedProduct;
  quantity: number;
  lot?: LotRefDto;
  serial?: string;
}

/** The ways to take a code. It is first taken as it is, since a SKU may look like anything. */
interface Readings {
  texts: string[];
  gs1?: Gs1Data;
}

function readingsOf(code: string): Readings {
  const bare = code.replace(SYMBOLOGY_IDENTIFIER, '');
  return { texts: [...new Set([code, bare])], gs1: readGs1(bare) };
}

function scanOf(owner: BarcodeOwner, { lot, expiresOn, serial, itemCount = 1, unitCount, netGrams }: Gs1Data): Scan {
  const quantity = owner.unit === 'g' && netGrams ? netGrams : (unitCount ?? owner.quantity) * itemCount;
  return { product: owner, quantity, lot: lot ? { code: lot, expiresOn } : undefined, serial };
}

/** All that some scanned codes may stand for, read at once. */
export class CodeBook {
  private constructor(
    private readonly byBarcode: Map<string, BarcodeOwner[]>,
    private readonly bySku: Map<string, ScannedProduct[]>,
    private readonly bySerial: Map<string, SerialOwner[]>,
  ) {}

  static async of(db: Reader, scanned: string[]): Promise<CodeBook> {
    const readings = [...new Set(scanned)].map(readingsOf);
    const texts = readings.flatMap((reading) => reading.texts);
    const codes = [...texts, ...readings.flatMap(({ gs1 }) => gs1?.gtin ?? [])].flatMap(barcodeForms);
    return new CodeBook(
      groupBy(await db.query(BARCODE_OWNERS, { codes }), (owner) => owner.code),
      groupBy(await db.query(SKU_OWNERS, { skuKeys: texts.map(skuKey) }), (owner) => owner.skuKey),
      groupBy(await db.query(SERIAL_OWNERS, { codeKeys: texts.map(lotKey) }), (owner) => owner.codeKey),
    );
  }

  /**
   * Takes a code for a barcode, else for a SKU, which a label without a barcode shows, else for GS1 data, and
   * last for the serial of a unit.
   *
   * @throws AmbiguousBarcodeError
   */
  read(code: string, field: string): Scan | undefined {
    const { texts, gs1 } = readingsOf(code);
    for (const text of texts) {
      const owner = this.ownerOf(text, field);
      const product = owner ?? this.bySku.get(skuKey(text))?.[0];
      if (product) return { product, quantity: owner?.quantity ?? 1 };
    }
    const owner = gs1 && this.ownerOf(gs1.gtin, field);
    if (owner) return scanOf(owner, gs1);
    // Makers count alike, so a serial that two products have says nothing.
    const [unit, another] = texts.flatMap((text) => this.bySerial.get(lotKey(text)) ?? []);
    return unit && !another ? { product: unit, quantity: 1, serial: unit.serial } : undefined;
  }

  private ownerOf(barcode: string, field: string): BarcodeOwner | undefined {
    const owners = barcodeForms(barcode).flatMap((form) => this.byBarcode.get(form) ?? []);
    const skus = [...new Set(owners.map(({ sku }) => sku))];
    if (skus.length > 1)
      throw new AmbiguousBarcodeError(undefined, { field, details: { skus: skus.slice(0, MAX_NAMED) } });
    return owners.find(({ quantity }) => quantity === 1) ?? owners[0];
  }
}
