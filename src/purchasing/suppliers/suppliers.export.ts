import type { Table } from '../../files/spreadsheets/index.js';
import type { Supplier } from './supplier.entities.js';

/** It imports back unchanged. */
export function suppliersTable(rows: AsyncIterable<Supplier>): Table<Supplier> {
  return {
    name: 'suppliers',
    title: 'Suppliers',
    rows,
    columns: [
      { header: 'Name', type: 'text', value: (row) => row.name, width: 30 },
      { header: 'Email', type: 'text', value: (row) => row.email, width: 30 },
      { header: 'Phone', type: 'text', value: (row) => row.phone },
      { header: 'Address', type: 'text', value: (row) => row.address, width: 50 },
      { header: 'Lead time (days)', type: 'integer', value: (row) => row.leadTimeDays, width: 16 },
      { header: 'ID', type: 'text', value: (row) => row.id, width: 36 },
    ],
  };
}
