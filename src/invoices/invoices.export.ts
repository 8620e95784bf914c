import type { Table } from '../files/spreadsheets/index.js';
import type { Invoice } from './invoice.entity.js';

export function invoicesTable(rows: AsyncIterable<Invoice>): Table<Invoice> {
  return {
    name: 'invoices',
    title: 'Invoices and credit notes',
    rows,
    columns: [
      { header: 'Number', type: 'text', value: (row) => row.number, width: 14 },
      { header: 'Kind', type: 'text', value: (row) => row.kind, width: 12 },
      { header: 'Sequence', type: 'integer', value: (row) => row.sequence },
      { header: 'Issued', type: 'text', value: (row) => row.issuedOn, width: 12 },
      { header: 'Order', type: 'integer', value: (row) => row.orderNumber },
      { header: 'Corrects', type: 'text', value: (row) => row.corrects?.number, width: 14 },
      { header: 'Buyer', type: 'text', value: (row) => row.buyer?.company ?? row.buyer?.name, width: 30 },
      { header: 'Buyer tax ID', type: 'text', value: (row) => row.buyer?.taxId },
      { header: 'Country', type: 'text', value: (row) => row.buyer?.address?.country, width: 10 },
      { header: 'Net', type: 'money', value: (row) => row.total - row.tax },
      { header: 'Tax', type: 'money', value: (row) => row.tax },
      { header: 'Total', type: 'money', value: (row) => row.total },
      { header: 'ID', type: 'text', value: (row) => row.id, width: 36 },
    ],
  };
}
