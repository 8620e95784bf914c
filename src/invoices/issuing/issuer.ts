import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import type { Transaction } from '../../common/database/index.js';
import { groupBy } from '../../common/group-by.js';
import { StoreRecord } from '../../store/index.js';
import type { InvoiceKind } from '../document.js';
import { Sellers } from '../sellers.js';
import { type Draft, Drafts, type Issued } from './drafts.js';
import {
  DOCUMENTS_OF_ORDERS,
  DUE_REFUNDS,
  FORGET_KEPT_BUYERS,
  PARTS_OF_REFUNDS,
  SALES,
  SOLD_LINES,
} from './issuing.queries.js';
import { Numbering } from './numbering.js';

/** Works out what is due from the records, and so issues each document once, however often it is asked. */
@Injectable()
export class Issuer {
  constructor(
    private readonly store: StoreSettings,
    private readonly storeRecord: StoreRecord,
    private readonly sellers: Sellers,
  ) {}

  /**
   * Issues whatever documents these orders lack. All other issuing waits until the transaction ends, so a checkout
   * must not call it.
   *
   * @param completedRefundIds refunds that are known to have completed, even if they have failed since
   */
  async issueDue(tx: Transaction, orderIds: string[], completedRefundIds: string[] = []): Promise<void> {
    if (orderIds.length === 0) return;
    await this.storeRecord.holdCurrency(tx);
    const numbering = await Numbering.lock(tx);
    const drafts = new Drafts(this.sellers.current(), this.store, new Date());
    // The refunds are read first, so that the order of each is sure to be read as paid.
    const refunds = await tx.query(DUE_REFUNDS, { orderIds, completedRefundIds });
    const sales = (await tx.query(SALES, { orderIds })).filter(({ paidAt }) => paidAt !== null);
    const lines = groupBy(await tx.query(SOLD_LINES, { orderIds }), (line) => line.orderId);

    // An order's invoice is kept under the order's id, and a credit note under its refund's.
    const documents = new Map<string, Issued>();
    const keep = (issued: Issued[]): void => {
      for (const document of issued)
        if (document.refundId === null || document.kind === 'credit_note')
          documents.set(document.refundId ?? document.orderId, document);
    };
    const issue = async (kind: InvoiceKind, due: Draft[]): Promise<void> =>
      keep(await numbering.issue(kind, due, this.store.invoicePrefix));
    keep(await tx.query(DOCUMENTS_OF_ORDERS, { orderIds }));

    const invoices = sales.flatMap((sale) =>
      documents.has(sale.id) ? [] : [drafts.invoice(sale, lines.get(sale.id) ?? [])],
    );
    await issue('invoice', invoices);
    await tx.query(FORGET_KEPT_BUYERS, {});
    if (refunds.length === 0) return;

    const refundIds = refunds.map(({ id }) => id);
    const parts = groupBy(await tx.query(PARTS_OF_REFUNDS, { refundIds }), (part) => part.refundId);
    const creditNotes = refunds.flatMap((refund) => {
      const invoice = documents.get(refund.orderId);
      const sale = sales.find(({ id }) => id === refund.orderId);
      if (documents.has(refund.id) || !invoice || !sale) return [];
      return [drafts.creditNote(invoice, sale, lines.get(sale.id) ?? [], refund, parts.get(refund.id) ?? [])];
    });
    await issue('credit_note', creditNotes);

    const undone = refunds.flatMap(({ id, hasFailed }) => (hasFailed ? (documents.get(id) ?? []) : []));
    const corrections = undone.map((creditNote) => drafts.correction(creditNote));
    await issue('invoice', corrections);
  }
}
