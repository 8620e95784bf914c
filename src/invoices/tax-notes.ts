import type { TaxCategory } from '../pricing/index.js';

/** What the law wants a document to say where no tax is charged. */
export const TAX_NOTES: Partial<Record<TaxCategory, string>> = {
  exempt: 'Exempt from tax.',
  reverse_charge: 'Reverse charge: the buyer must account for the VAT.',
  export: 'Export: no tax is charged on a supply abroad.',
};
