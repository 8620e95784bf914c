import { StreamableFile } from '@nestjs/common';
import { MEDIA_TYPES } from '../common/http/index.js';
import type { InvoiceDocument, Party } from './document.js';
import type { Receipt } from './receipts/receipt.js';

export const INVOICE_TYPES = { pdf: MEDIA_TYPES.pdf, ubl: 'application/xml' };

export const NOBODY: Party = {
  name: null,
  company: null,
  address: null,
  taxId: null,
  email: null,
  phone: null,
  notes: [],
};

/** A document as it is stored and answered, where a walk-in is no buyer at all. */
export type Printable = Omit<InvoiceDocument, 'buyer'> & { buyer: Party | null };

export interface InvoiceFile {
  filename: string;
  contentType: string;
  content: Buffer;
}

/** The renderers are loaded at their first use, so that they do not slow the server's start. */
async function render(document: InvoiceDocument, format: 'pdf' | 'ubl'): Promise<Buffer> {
  return format === 'pdf'
    ? (await import('./pdf/invoice-pdf.js')).invoicePdf(document)
    : Buffer.from((await import('./ubl/invoice-ubl.js')).invoiceUbl(document));
}

export async function invoiceFile(
  document: Printable,
  format: 'pdf' | 'ubl',
  name = `${document.kind.replace('_', '-')}-${document.number}`,
): Promise<InvoiceFile> {
  return {
    filename: `${name.replace(/[^\w.-]+/g, '-')}.${format === 'pdf' ? 'pdf' : 'xml'}`,
    contentType: INVOICE_TYPES[format],
    content: await render({ ...document, buyer: document.buyer ?? NOBODY }, format),
  };
}

export async function receiptFile(receipt: Receipt): Promise<InvoiceFile> {
  const { kind, number, orderNumber } = receipt.document;
  return {
    filename: kind === 'credit_note' ? `refund-${number}.pdf` : `receipt-${orderNumber}.pdf`,
    contentType: INVOICE_TYPES.pdf,
    content: await (await import('./receipts/receipt-pdf.js')).receiptPdf(receipt),
  };
}

export function downloadOf({ filename, contentType, content }: InvoiceFile): StreamableFile {
  return new StreamableFile(content, { type: contentType, disposition: `attachment; filename="${filename}"` });
}
