import type { InvoiceDocument } from '../document.js';

/** What the till knows of a sale or a refund, beyond its document. */
export interface TillFacts {
  at: Date;
  till: string | null;
  change: number;
}

/** It names no buyer, so it may be handed or mailed to anyone. */
export interface Receipt extends TillFacts {
  document: InvoiceDocument;
  timeZone: string;
}
