import { Injectable } from '@nestjs/common';
import { Database, onlyRow } from '../../common/database/index.js';
import type { Caller } from '../../common/http/index.js';
import { type InvoiceFile, invoiceFile, InvoicesService } from '../../invoices/index.js';
import { FulfillmentsService, OrdersService } from '../../orders/index.js';
import type { LinkedOrderDto } from './order-links.dto.js';
import { OrderLinkNotValidError } from './order-links.errors.js';
import { OrderLinks } from './order-links.js';
import { AMOUNT_ON_ACCOUNT, LIVING_BUYER } from './order-links.queries.js';

/** Whoever holds a link reads its order as the buyer would. Each method throws OrderLinkNotValidError. */
@Injectable()
export class OrderLinksService {
  constructor(
    private readonly db: Database,
    private readonly links: OrderLinks,
    private readonly orders: OrdersService,
    private readonly fulfillments: FulfillmentsService,
    private readonly invoices: InvoicesService,
  ) {}

  async get(orderId: string, token: string): Promise<LinkedOrderDto> {
    const buyer = await this.buyerOf(orderId, token);
    return {
      order: await this.orders.get(buyer, orderId),
      ...onlyRow(await this.db.query(AMOUNT_ON_ACCOUNT, { orderId })),
      fulfillments: await this.fulfillments.all(buyer, orderId),
    };
  }

  async invoice(orderId: string, token: string): Promise<InvoiceFile> {
    return invoiceFile(await this.invoices.ofOrder(await this.buyerOf(orderId, token), orderId), 'pdf');
  }

  private async buyerOf(orderId: string, token: string): Promise<Caller> {
    const [buyer] = this.links.opens(token, orderId) ? await this.db.query(LIVING_BUYER, { orderId }) : [];
    if (!buyer) throw new OrderLinkNotValidError();
    return { id: buyer.id, role: 'customer', sessionId: null };
  }
}
