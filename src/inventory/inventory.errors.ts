import { errorOf } from '../common/errors/index.js';

export interface Shortage {
  sku: string;
  requested: number;
  available: number;
}

export class InsufficientStockError extends errorOf(
  'INSUFFICIENT_STOCK',
  'conflict',
  'There is not enough stock. `details.lines` lists what is short.',
) {
  /** @param advice a sentence to follow the figures */
  constructor(
    readonly lines: Shortage[],
    readonly advice?: string,
  ) {
    const [first] = lines;
    const more = lines.length > 1 ? `, and ${lines.length - 1} more products are short` : '';
    super(
      `${first?.sku} has ${first?.available} available but ${first?.requested} were requested${more}.${advice ? ` ${advice}` : ''}`,
      {
        details: { lines },
      },
    );
  }
}

export interface OrderInTheWay {
  id: string;
  number: number;
  quantity: number;
}

export class StockReservedError extends errorOf(
  'STOCK_RESERVED',
  'conflict',
  'Orders have reserved that stock. `details.orders` names them.',
) {
  constructor(sku: string, orders: OrderInTheWay[]) {
    const numbers = orders
      .slice(0, 10)
      .map((order) => order.number)
      .join(', ');
    super(
      `That stock of ${sku} is reserved by orders ${numbers}. Ship or cancel them first. If it is really gone, book that with allowShort.`,
      {
        details: { sku, orders },
      },
    );
  }
}

export class StockLimitExceededError extends errorOf(
  'STOCK_LIMIT_EXCEEDED',
  'business',
  'A level may hold at most 10^12 units, worth at most 10^15 minor units.',
) {}

export class LotConflictError extends errorOf(
  'LOT_CONFLICT',
  'conflict',
  'That lot exists with another expiry date.',
) {}

export class AmbiguousBarcodeError extends errorOf(
  'AMBIGUOUS_BARCODE',
  'conflict',
  'Several products have that barcode. Name one by its SKU.',
) {}

export class SerialConflictError extends errorOf(
  'SERIAL_CONFLICT',
  'conflict',
  'That serial number is in stock already, or has been sold.',
) {}
