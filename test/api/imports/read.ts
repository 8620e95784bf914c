import 'reflect-metadata';
import { expect } from '@jest/globals';
import { CatalogueFile } from '../../../dist/src/imports/parsing/catalogue-file.js';
import { withFile } from '../../support/imports.js';

const LOCATIONS = [
  { id: 'main', code: 'MAIN', name: 'MAIN' },
  { id: 'back', code: 'BACK', name: 'Back room' },
];

/** What a file says to a shop with two locations, before anything is stored. */
export function read(content, { currency = 'USD', pricesIncludeTax = false, ...options } = {}) {
  return withFile(content, async (source) => {
    const file = new CatalogueFile({ currency, pricesIncludeTax, locations: LOCATIONS }, { mapping: [], ...options });
    const products = [];
    for await (const { values, isInvalid } of file.read(source, async () => undefined))
      if (!isInvalid) products.push(values);
    return { products, errors: file.errors.listed, warnings: file.warnings.listed, layout: file.header.layout.name };
  });
}

export const issue = (row, column, text) => ({ row, column, message: expect.stringContaining(text) });
