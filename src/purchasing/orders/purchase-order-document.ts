import { Injectable, type StreamableFile } from '@nestjs/common';
import { DateTime } from 'luxon';
import { StoreSettings } from '../../common/config/index.js';
import { Downloads } from '../../files/downloads/index.js';
import type { TableColumn } from '../../files/spreadsheets/index.js';
import { LocationsService } from '../../inventory/index.js';
import { partyLines, postalLines, Sellers } from '../../invoices/index.js';
import { SuppliersService } from '../suppliers/suppliers.service.js';
import { costOf } from './line-cost.js';
import type { PurchaseLineDto, PurchaseOrderDto } from './purchase-orders.dto.js';

const COLUMNS: TableColumn<PurchaseLineDto>[] = [
  { header: 'Your SKU', type: 'text', width: 14, value: (line) => line.supplierSku },
  { header: 'Our SKU', type: 'text', width: 14, value: (line) => line.sku },
  { header: 'Item', type: 'text', width: 34, value: (line) => line.name },
  { header: 'Quantity', type: 'integer', value: (line) => line.quantity },
  { header: 'Unit cost', type: 'money', value: (line) => line.unitCost },
];
const COST_PER: TableColumn<PurchaseLineDto> = { header: 'Per', type: 'integer', value: (line) => line.costPer };
const AMOUNT: TableColumn<PurchaseLineDto> = { header: 'Amount', type: 'money', value: (line) => costOf(line) };

/** A purchase order as the PDF that goes to the supplier. */
@Injectable()
export class PurchaseOrderDocument {
  constructor(
    private readonly sellers: Sellers,
    private readonly store: StoreSettings,
    private readonly downloads: Downloads,
    private readonly suppliers: SuppliersService,
    private readonly locations: LocationsService,
  ) {}

  async of(order: PurchaseOrderDto): Promise<StreamableFile> {
    const { name, address, email } = await this.suppliers.get(order.supplierId);
    const location = await this.locations.get(order.locationId);
    const date = DateTime.fromJSDate(order.orderedAt ?? order.createdAt, { zone: this.store.timeZone }).toISODate();
    const mark = order.status === 'draft' || order.status === 'cancelled' ? ` (${order.status})` : '';
    const country = this.store.address?.country;
    const letterhead = partyLines(this.sellers.current(), country);
    return this.downloads.table('pdf', {
      name: `purchase-order-${order.number}`,
      title: `Purchase order ${order.number}${mark}`,
      notes: [
        ...letterhead,
        letterhead.length > 0 ? '' : null,
        `To: ${name}`,
        address,
        email,
        `Date: ${date}`,
        `Deliver to: ${location.name}`,
        ...(location.address ? postalLines(location.address, country) : []),
        order.note,
      ].filter((note) => note !== null),
      columns: [...COLUMNS, ...(order.lines.some(({ costPer }) => costPer > 1) ? [COST_PER] : []), AMOUNT],
      rows: order.lines,
      totals: [['Total', order.total]],
    });
  }
}
