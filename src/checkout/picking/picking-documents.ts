import { Injectable, type StreamableFile } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Downloads } from '../../files/downloads/index.js';
import type { TableColumn } from '../../files/spreadsheets/index.js';
import { partyLines, Sellers, shipToLines } from '../../invoices/index.js';
import type { PickLineDto, PickListDto } from '../../orders/index.js';

type Column = TableColumn<PickLineDto>;

/** A row of the table cannot break across pages, so a long list of serials goes on in further rows. */
const SERIALS_PER_ROW = 3;

const LOCATION: Column = { header: 'Location', type: 'text', width: 10, value: (line) => line.locationCode };
const BIN: Column = { header: 'Bin', type: 'text', width: 10, value: (line) => line.bin };
const GOODS: Column[] = [
  { header: 'SKU', type: 'text', width: 16, value: (line) => line.sku },
  { header: 'Item', type: 'text', width: 30, value: (line) => line.name },
];
const QUANTITY: Column = { header: 'Quantity', type: 'integer', value: (line) => line.quantity };
const UNIT: Column = { header: 'Unit', type: 'text', width: 6, value: (line) => line.unit };
const LOT: Column = { header: 'Lot', type: 'text', width: 14, value: (line) => line.lot?.code ?? null };
const DATE: Column = { header: 'Good until', type: 'text', width: 12, value: (line) => line.lot?.expiresOn ?? null };
const SERIALS: Column = { header: 'Serials', type: 'text', width: 24, value: (line) => line.serials.join(', ') };

/** The quantity comes last, since right before a lot's code it reads as a part of that. */
function goodsColumns(lines: PickLineDto[]): Column[] {
  const used = [LOT, DATE, SERIALS].filter(({ value }) => lines.some((line) => value(line)));
  return [...GOODS, ...used, QUANTITY, ...(lines.some(({ unit }) => unit !== 'each') ? [UNIT] : [])];
}

function warningOf({ status, shippingBlocked }: PickListDto): string {
  if (shippingBlocked) return ' (do not ship: disputed or refunded)';
  return status === 'pending' ? ' (not paid yet)' : '';
}

function inRows(line: PickLineDto): PickLineDto[] {
  if (line.serials.length <= SERIALS_PER_ROW) return [line];
  return Array.from({ length: Math.ceil(line.serials.length / SERIALS_PER_ROW) }, (_, row) => {
    const serials = line.serials.slice(row * SERIALS_PER_ROW, (row + 1) * SERIALS_PER_ROW);
    return { ...line, serials, quantity: serials.length };
  });
}

/** The pick list and the packing slip as PDFs. */
@Injectable()
export class PickingDocuments {
  constructor(
    private readonly sellers: Sellers,
    private readonly store: StoreSettings,
    private readonly downloads: Downloads,
  ) {}

  pickList(list: PickListDto): Promise<StreamableFile> {
    const { number, lines } = list;
    return this.downloads.table('pdf', {
      name: `pick-list-${number}`,
      title: `Pick list for order ${number}${warningOf(list)}`,
      notes: this.deliveryLines(list),
      columns: [LOCATION, BIN, ...goodsColumns(lines)],
      rows: lines.flatMap(inRows),
    });
  }

  packingSlip(slip: PickListDto): Promise<StreamableFile> {
    const letterhead = partyLines(this.sellers.current(), this.store.address?.country);
    return this.downloads.table('pdf', {
      name: `packing-slip-${slip.number}`,
      title: `Packing slip for order ${slip.number}`,
      notes: [...letterhead, ...(letterhead.length > 0 ? [''] : []), ...this.deliveryLines(slip)],
      columns: goodsColumns(slip.lines),
      rows: slip.lines.flatMap(inRows),
    });
  }

  private deliveryLines({ shippingAddress, shippingMethod, note }: PickListDto): string[] {
    const address = shippingAddress
      ? ['Deliver to:', ...shipToLines(shippingAddress, this.store.address?.country)]
      : [];
    return [...address, shippingMethod && `Shipping: ${shippingMethod}`, note && `Note: ${note}`].filter(
      (line) => line !== null,
    );
  }
}
