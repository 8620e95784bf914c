import type { Transaction } from '../../common/database/index.js';
import type { InvoiceKind } from '../document.js';
import type { Draft, Issued } from './drafts.js';
import { LOCK_COUNTERS, STORE_DOCUMENTS } from './issuing.queries.js';

const CREDIT_NOTE_PREFIX = 'CN-';

/** The right to issue documents, which one transaction has at a time, on whichever replica. */
export class Numbering {
  private constructor(
    private readonly tx: Transaction,
    private readonly last: Map<InvoiceKind, number>,
  ) {}

  static async lock(tx: Transaction): Promise<Numbering> {
    const counters = await tx.query(LOCK_COUNTERS, {});
    return new Numbering(tx, new Map(counters.map(({ kind, lastSequence }) => [kind, lastSequence])));
  }

  /** No prefix ends in a digit or is that of credit notes, so no change of it can give one number twice. */
  async issue(kind: InvoiceKind, drafts: Draft[], invoicePrefix: string): Promise<Issued[]> {
    if (drafts.length === 0) return [];
    const prefix = kind === 'invoice' ? invoicePrefix : CREDIT_NOTE_PREFIX;
    const last = this.last.get(kind) ?? 0;
    const documents = drafts.map((draft, index) => {
      const sequence = last + index + 1;
      return { ...draft, sequence, number: `${prefix}${sequence}` };
    });
    await this.tx.query(STORE_DOCUMENTS, { documents: JSON.stringify(documents) });
    this.last.set(kind, last + documents.length);
    return documents;
  }
}
