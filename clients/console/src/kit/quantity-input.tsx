import { NumberInput, type NumberInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

/** Empty while nothing is typed. */
export type Quantity = number | string;

/** The shortest barcode has eight digits. */
const BARCODE_DIGITS = 8;

/** A barcode that is pasted or typed into a quantity field would otherwise book millions. */
export function checkQuantity(quantity: Quantity): string | null {
  if (quantity === '' || Number.isNaN(Number(quantity))) return 'Type a quantity';
  return String(quantity).replace('-', '').length >= BARCODE_DIGITS
    ? 'That looks like a barcode, not a quantity'
    : null;
}

export function QuantityInput({ onFocus, ...input }: NumberInputProps): ReactNode {
  return (
    <NumberInput
      allowDecimal={false}
      allowNegative={false}
      {...input}
      onFocus={(event) => {
        event.currentTarget.select();
        onFocus?.(event);
      }}
    />
  );
}
