import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { findProduct, ProductSearch, ScanField } from '../kit';

interface ProductPickerProps {
  /** What the scans belong to. */
  name: string;
  description: string;
  onPick: (product: Schemas['ProductDto']) => void;
}

/** Finds a product by its name or by a scan. */
export function ProductPicker({ name, description, onPick }: ProductPickerProps): ReactNode {
  async function take(code: string): Promise<string> {
    const { product } = await findProduct(code);
    onPick(product);
    return `Found ${product.displayName}.`;
  }
  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }} verticalSpacing="xs">
      <ProductSearch
        label={null}
        aria-label="Add a product"
        placeholder="Add a product by name"
        size="md"
        onPick={onPick}
      />
      <ScanField name={name} description={description} autoFocus={false} onScan={take} />
    </SimpleGrid>
  );
}
