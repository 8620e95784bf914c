import type { Address } from '../common/address.js';
import type { Table, TableColumn } from '../files/spreadsheets/index.js';
import type { Customer } from './customer.entity.js';

export type ExportedCustomer = Customer & { priceListName: string | null };

function ofFirstAddress(header: string, part: keyof Address, width?: number): TableColumn<ExportedCustomer> {
  return { header, type: 'text', value: ({ addresses }) => addresses[0]?.[part], width };
}

function furtherAddressesOf({ addresses }: Customer): string | null {
  return addresses.length > 1 ? JSON.stringify(addresses.slice(1)) : null;
}

/** It imports back unchanged. */
export function customersTable(rows: AsyncIterable<ExportedCustomer>): Table<ExportedCustomer> {
  return {
    name: 'customers',
    title: 'Customers',
    rows,
    columns: [
      { header: 'Name', type: 'text', value: (row) => row.fullName, width: 30 },
      { header: 'Company', type: 'text', value: (row) => row.company, width: 30 },
      { header: 'Email', type: 'text', value: (row) => row.email, width: 30 },
      { header: 'Phone', type: 'text', value: (row) => row.phone },
      { header: 'Tax ID', type: 'text', value: (row) => row.taxId },
      ofFirstAddress('Address name', 'name'),
      ofFirstAddress('Address company', 'company'),
      ofFirstAddress('Address line 1', 'line1', 30),
      ofFirstAddress('Address line 2', 'line2'),
      ofFirstAddress('Postal code', 'postalCode', 12),
      ofFirstAddress('City', 'city'),
      ofFirstAddress('Region', 'region', 12),
      ofFirstAddress('Country', 'country', 10),
      { header: 'Further addresses', type: 'text', value: furtherAddressesOf },
      { header: 'Tax exempt', type: 'text', value: (row) => (row.taxExempt ? 'yes' : 'no'), width: 12 },
      { header: 'Price list', type: 'text', value: (row) => row.priceListName },
      { header: 'Credit limit', type: 'money', value: (row) => row.creditLimit },
      { header: 'Balance', type: 'money', value: (row) => row.balance },
      { header: 'ID', type: 'text', value: (row) => row.id, width: 36 },
    ],
  };
}
