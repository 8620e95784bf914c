import { NumberInput, type NumberInputProps } from '@mantine/core';
import { type ReactNode, useRef } from 'react';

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

/** What is typed replaces the quantity. The input's own `onFocus` comes late, perhaps after the first key. */
export function QuantityInput({ onFocus, ...input }: NumberInputProps): ReactNode {
  const textAtFocus = useRef('');
  return (
    <NumberInput
      allowDecimal={false}
      allowNegative={false}
      {...input}
      onFocusCapture={({ currentTarget }) => {
        textAtFocus.current = currentTarget.value;
        currentTarget.select();
      }}
      onFocus={(event) => {
        // A click places the caret after the focus has come.
        if (event.currentTarget.value === textAtFocus.current) event.currentTarget.select();
        onFocus?.(event);
      }}
    />
  );
}
