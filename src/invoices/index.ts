export type { DocumentLine } from './document.js';
export { downloadOf, type InvoiceFile, invoiceFile } from './invoice-files.js';
export { INVOICE_AUDITS } from './invoices.audits.js';
export { InvoiceDto } from './invoices.dto.js';
export { INVOICE_ENTITIES, InvoicesModule } from './invoices.module.js';
export { InvoicesService } from './invoices.service.js';
export { Issuer } from './issuing/issuer.js';
export { partyLines, postalLines, shipToLines } from './pdf/party-lines.js';
export { Sellers } from './sellers.js';
