import type { FormErrors } from '@mantine/form';
import type { Schemas } from 'smart-shelf-sdk';
import { checkQuantity, formatUnits, isMeasured, type Quantity, type Scanned } from '../../kit';
import type { OrderLine } from '../order';

/** A line whose units are being packed, taken back or cancelled. */
export interface Row {
  line: OrderLine;
  left: number;
  /** Those to choose from. With any, the line is counted by its serials. */
  serials: string[];
  lots: string[];
  /** Where to find it. */
  place?: string;
}

export interface Count {
  quantity: Quantity;
  serials: string[];
  /** The units whose scans named their lot. */
  scannedLots: { code: string; quantity: number }[];
  /** The lot of the other units. If it is empty, the server chooses. */
  lot: string;
}

/** By the id of the line. */
export type Counts = Record<string, Count>;

export const NONE: Count = { quantity: '', serials: [], scannedLots: [], lot: '' };

export function unitsOf({ line, serials }: Row, counts: Counts): number {
  const count = counts[line.id] ?? NONE;
  return serials.length > 0 ? count.serials.length : Number(count.quantity);
}

/** Serials are left out, since only whoever holds the goods knows them. */
export function allOf(rows: Row[]): Counts {
  return Object.fromEntries(rows.map(({ line, left }) => [line.id, { ...NONE, quantity: left }]));
}

/** Once scanned units are taken out again, nobody can tell of which lots the others are. */
export function knownLots({ quantity, scannedLots }: Count): Count['scannedLots'] {
  return scannedLots.reduce((sum, lot) => sum + lot.quantity, 0) > Number(quantity) ? [] : scannedLots;
}

export function linesOf(rows: Row[], counts: Counts): Schemas['NamedLineDto'][] {
  return rows
    .flatMap((row): Schemas['NamedLineDto'][] => {
      const [lineId, units] = [row.line.id, unitsOf(row, counts)];
      const count = counts[lineId] ?? NONE;
      const { serials, lot } = count;
      if (row.serials.length > 0) return [{ lineId, quantity: units, serials }];
      const scannedLots = knownLots(count);
      const rest = scannedLots.reduce((sum, { quantity }) => sum - quantity, units);
      return [...scannedLots, { code: lot.trim(), quantity: rest }].map(({ code, quantity }) => ({
        lineId,
        quantity,
        lot: code ? { code } : undefined,
      }));
    })
    .filter(({ quantity }) => quantity > 0);
}

export function checkCounts(rows: Row[], counts: Counts): FormErrors {
  if (linesOf(rows, counts).length === 0) return { counts: 'Scan an item, or type how many' };
  const excess = rows.filter((row) => unitsOf(row, counts) > row.left);
  return Object.fromEntries(
    excess.map((row) => [
      `counts.${row.line.id}`,
      checkQuantity(unitsOf(row, counts)) ?? `At most ${formatUnits(row.left, row.line.unit)}`,
    ]),
  );
}

export function hasCode(codes: string[], code: string): boolean {
  return codes.some((other) => other.toLowerCase() === code.toLowerCase());
}

function withSerial(row: Row, counts: Counts, serial: string | undefined): Count {
  if (!serial) throw new Error(`${row.line.name} has serial numbers. Scan the one on the item.`);
  if (Object.values(counts).some(({ serials }) => hasCode(serials, serial)))
    throw new Error('This serial number has been scanned already.');
  const count = counts[row.line.id] ?? NONE;
  return { ...count, serials: [...count.serials, serial] };
}

function withUnits(row: Row, counts: Counts, units: number, lot: string | undefined): Count {
  const count = counts[row.line.id] ?? NONE;
  const added = { ...count, quantity: Number(count.quantity) + units, scannedLots: knownLots(count) };
  if (!lot || row.lots.length === 0) return added;
  const earlier = knownLots(count).find(({ code }) => code === lot);
  const others = knownLots(count).filter((other) => other !== earlier);
  return { ...added, scannedLots: [...others, { code: lot, quantity: (earlier?.quantity ?? 0) + units }] };
}

/** Gives the row that takes a scan with its new count, or throws if none has room for it. */
export function countScan(rows: Row[], counts: Counts, { product, quantity, serial, lot }: Scanned): [Row, Count] {
  const own = rows.filter(({ line }) => line.productId === product.id);
  const roomIn = (row: Row): number => row.left - unitsOf(row, counts);
  const row = own.find((candidate) => roomIn(candidate) >= quantity);
  if (!row) {
    const room = Math.max(0, ...own.map(roomIn));
    throw new Error(
      room === 0
        ? `One too many: all of ${product.displayName} is counted already.`
        : `Too many: this is ${formatUnits(quantity, product.unit)} of ${product.displayName}, with only ${formatUnits(room, product.unit)} to go.`,
    );
  }
  if (row.serials.length > 0) return [row, withSerial(row, counts, serial)];
  return [row, withUnits(row, counts, isMeasured(row.line) && quantity === 1 ? roomIn(row) : quantity, lot?.code)];
}
