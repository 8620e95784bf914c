import type { LotDto } from '../../inventory/index.js';
import type { PurchaseOrderDto } from '../../purchasing/index.js';
import type { Created } from './client.js';
import { HISTORY_DAYS } from './history.js';
import { type Aisle, AISLES } from './range.js';
import { type Product, productsNamed, type Shop } from './shop.js';

const MONDAY = 1;
/** No routine order is placed after this day, so that the reorder report has something to say. */
const LAST_REORDER_DAY = -6;

interface CountLine {
  productId: string;
  expected: number;
}

/** The story's buying, receiving and counting. */
export class Stockroom {
  private storeroomId = '';
  private lastSerial = 40_000;
  private awaited: { due: number; order: PurchaseOrderDto }[] = [];

  constructor(private readonly shop: Shop) {}

  async open(): Promise<void> {
    const { manager } = this.shop;
    this.storeroomId = (await manager.post('/locations', { code: 'STORE', name: 'Storeroom' })).id;
    for (const aisle of AISLES) {
      const packsOf = ({ demand }: Product): number => (demand ? Math.ceil((10 + demand * 2) / aisle.packSize) : 1);
      await this.receive(await this.order(this.productsIn(aisle), packsOf), -HISTORY_DAYS);
    }
    const spare = await this.order(this.productsNamed('KIT').slice(0, 6), () => 5, { locationId: this.storeroomId });
    await this.receive(spare, -HISTORY_DAYS);
  }

  async morning(day: number): Promise<void> {
    for (const { order } of this.awaited.filter(({ due }) => due <= day)) await this.receive(order, day);
    this.awaited = this.awaited.filter(({ due }) => due > day);
    await this.writeOffExpired(day);
    if (this.shop.history.weekdayOf(day) === MONDAY && day <= LAST_REORDER_DAY) await this.reorder(day);
    await this.events[day]?.(day);
  }

  /** What happens once, by its day. */
  private readonly events: Record<number, (day: number) => Promise<unknown>> = {
    [-44]: () => this.writeOff('KIT-104', 'damage', 'Chipped on the shelf'),
    [-38]: () => this.bringForward('KIT-101'),
    [-30]: async () => this.shop.employee.post(`/stock-counts/${await this.count('COF', 'Monthly count', 9)}/posting`),
    [-26]: (day) => this.forgetInStoreroom('CHL-103', day),
    [-21]: () => this.bringForward('KIT-102'),
    [-17]: () => this.writeOff('LIN-114', 'theft', 'Missing from the window display'),
    [-12]: async () => {
      const { id } = await this.order(this.productsNamed('LIN').slice(-3), () => 1, {
        note: 'Out of stock at the supplier',
      });
      await this.shop.manager.post(`/purchase-orders/${id}/cancellation`);
    },
    [-9]: (day) => this.receiveByMistake(day),
    [-6]: async (day) => {
      this.awaited.push({ due: day + 2, order: await this.order(this.productsNamed('CHL').slice(0, 5), () => 3) });
    },
    [-4]: async (day) => this.receive(await this.order(this.productsNamed('PAN').slice(0, 5), () => 1), day, 3),
    [-2]: () => this.order(this.productsNamed('COF').slice(0, 3), () => 3, { note: 'Please deliver before noon.' }),
    [-1]: () => this.order(this.productsNamed('LIN').slice(0, 4), () => 1, { draft: true }),
    0: () => this.count('PAN', 'Pantry shelves', 8),
  };

  private productsIn(aisle: Aisle): Product[] {
    return this.shop.products.filter((product) => product.aisle === aisle);
  }

  private productsNamed(skuPrefix: string): Product[] {
    return productsNamed(this.shop.products, skuPrefix);
  }

  /** Costs differ a little from the terms, which gives the moving average something to do. */
  private order(products: Product[], packsOf: (product: Product) => number, more = {}): Promise<PurchaseOrderDto> {
    const lines = products.map((product) => ({
      productId: product.id,
      quantity: packsOf(product) * product.aisle.packSize * product.pricePer,
      costPer: product.pricePer,
      unitCost: Math.round((product.unitCost * this.shop.dice.between(94, 103)) / 100),
    }));
    return this.shop.manager.post('/purchase-orders', { supplierId: products[0]?.supplierId, lines, ...more });
  }

  private lotOf(sku: string, day: number): object | undefined {
    const { history, dice } = this.shop;
    const shelfLife = this.productsNamed(sku)[0]?.aisle.shelfLifeDays;
    if (shelfLife === undefined) return undefined;
    const code = `L${history.dateOf(day).replaceAll('-', '').slice(2)}-${dice.between(100, 999)}`;
    return { code, expiresOn: history.expiryOn(day + shelfLife + dice.between(-6, 0)) };
  }

  private serialsOf(sku: string, quantity: number): string[] | undefined {
    if (!this.productsNamed(sku)[0]?.tracksSerials) return undefined;
    return Array.from({ length: quantity }, () => `SN${++this.lastSerial}`);
  }

  private receive({ id, lines }: PurchaseOrderDto, day: number, lineCount = lines.length): Promise<Created> {
    return this.shop.employee.post(`/purchase-orders/${id}/receipts`, {
      reference: `DN-${this.shop.dice.between(10_000, 99_999)}`,
      lines: lines.slice(0, lineCount).map(({ id: lineId, sku, quantity }) => ({
        lineId,
        quantity,
        lot: this.lotOf(sku, day),
        serials: this.serialsOf(sku, quantity),
      })),
    });
  }

  /** The whole order is booked although its last line has not come. That is undone, and the rest follows later. */
  private async receiveByMistake(day: number): Promise<void> {
    const order = await this.order(this.productsNamed('TEE').slice(0, 3), () => 1);
    const { id } = await this.receive(order, day);
    await this.shop.manager.post(`/purchase-orders/${order.id}/receipts/${id}/reversal`, {
      note: 'One size was missing from the box',
    });
    await this.receive(order, day, 2);
    this.awaited.push({ due: day + 4, order: { ...order, lines: order.lines.slice(2) } });
  }

  private async reorder(day: number): Promise<void> {
    const { manager } = this.shop;
    // All sales so far still bear today's date, so the period is the time for which the shop has traded.
    const { purchaseOrders } = await manager.post<{ purchaseOrders: PurchaseOrderDto[] }>(
      '/reports/reorder/purchase-orders',
      {
        salesDays: Math.max(7, day + HISTORY_DAYS),
        coverDays: 21,
      },
    );
    for (const order of purchaseOrders) {
      await manager.post(`/purchase-orders/${order.id}/submission`);
      const leadTime = AISLES.find(({ supplier }) => supplier.name === order.supplierName)?.supplier.leadTimeDays ?? 0;
      this.awaited.push({ due: day + leadTime, order });
    }
  }

  private async writeOffExpired(day: number): Promise<void> {
    const { employee, history } = this.shop;
    const lots = await employee.get<LotDto[]>(`/lots?limit=100&expiring_within_days=${day + HISTORY_DAYS}`);
    for (const { sku, code, onHand, expiresOn } of lots) {
      if (expiresOn === history.expiryOn(day - 1) && !code.startsWith('S'))
        await employee.post('/inventory/movements', { sku, quantity: -onHand, reason: 'expiry', lot: { code } });
    }
  }

  /** Nothing is sold from the storeroom, so this lot is still there when it expires. */
  private forgetInStoreroom(sku: string, day: number): Promise<Created> {
    const lot = {
      code: `S${this.shop.history.dateOf(day).replaceAll('-', '').slice(2)}`,
      expiresOn: this.shop.history.expiryOn(-2),
    };
    return this.shop.employee.post('/inventory/movements', {
      sku,
      quantity: 6,
      reason: 'receipt',
      locationId: this.storeroomId,
      lot,
    });
  }

  private writeOff(sku: string, reason: string, note: string): Promise<Created> {
    return this.shop.employee.post('/inventory/movements', { sku, quantity: -1, reason, note });
  }

  private bringForward(sku: string): Promise<Created> {
    return this.shop.employee.post('/inventory/transfers', { sku, quantity: 8, fromLocationId: this.storeroomId });
  }

  /** @returns the id of the sheet, which is still open */
  private async count(skuPrefix: string, note: string, lineCount: number): Promise<string> {
    const { employee } = this.shop;
    const { id } = await employee.post('/stock-counts', {
      categoryId: this.productsNamed(skuPrefix)[0]?.categoryId,
      note,
    });
    const lines = await employee.get<CountLine[]>(`/stock-counts/${id}/lines?limit=${lineCount}`);
    const entries = lines.map(({ productId, expected }, index) => ({
      productId,
      quantity: expected + (index === 1 ? 1 : index % 3 === 2 && expected > 6 ? -1 : 0),
    }));
    await employee.post(`/stock-counts/${id}/entries`, { entries });
    return id;
  }
}
