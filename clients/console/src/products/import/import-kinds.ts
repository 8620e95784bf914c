import type { Schemas } from 'smart-shelf-sdk';
import { BACK_TO_PRODUCTS } from '../product';

export type ImportKind = Schemas['ImportDto']['kind'];

interface KindTexts {
  /** The list that the import fills. */
  list: { to: string; label: string };
  description: string;
  example: string;
  /** What a column can be read as. */
  fields: Record<string, string>;
}

const CONTACT_FIELDS = {
  name: 'Name',
  firstName: 'First name',
  middleName: 'Middle name',
  lastName: 'Last name',
  company: 'Company',
  email: 'Email',
  phone: 'Phone',
  line1: 'Street',
  houseNumber: 'House number',
  line2: 'Second address line',
  postalCode: 'Postal code',
  city: 'City',
  region: 'Region',
  country: 'Country',
  id: 'ID',
};

export const IMPORT_KINDS: Record<ImportKind, KindTexts> = {
  products: {
    list: BACK_TO_PRODUCTS,
    description: 'Creates and updates products by SKU.',
    example: 'a Shopify or WooCommerce export',
    fields: {
      sku: 'SKU',
      name: 'Name',
      price: 'Price',
      stock: 'Stock',
      unitCost: 'Unit cost',
      description: 'Description',
      barcode: 'Barcode',
      barcodes: 'Further barcodes',
      location: 'Location',
      bin: 'Bin',
      unit: 'Unit',
      status: 'Status',
      family: 'Variant group',
      options: 'Options',
      reorderPoint: 'Reorder point',
      pricePer: 'Price per',
      costPer: 'Cost per',
      taxClass: 'Tax class',
      weightGrams: 'Weight in grams',
      tracksStock: 'Tracks stock',
    },
  },
  customers: {
    list: { to: '/customers', label: 'Customers' },
    description: 'Creates and updates customers by ID, email address or name. Nobody gets a mail.',
    example: 'the customer export of Shopify or Square',
    fields: {
      ...CONTACT_FIELDS,
      addressName: 'Name on the address',
      addressCompany: 'Company on the address',
      furtherAddresses: 'Further addresses',
      taxId: 'Tax ID',
      taxExempt: 'Tax exempt',
      priceList: 'Price list',
      creditLimit: 'Credit limit',
      balance: 'Balance (only compared)',
    },
  },
  suppliers: {
    list: { to: '/inventory/suppliers', label: 'Suppliers' },
    description: 'Creates and updates suppliers by ID, email address or name.',
    example: 'a list with names, emails and lead times',
    fields: { ...CONTACT_FIELDS, leadTimeDays: 'Lead time in days' },
  },
};

export function kindNamed(name: string | undefined): ImportKind {
  return name === 'customers' || name === 'suppliers' ? name : 'products';
}
