import { TextInput, type TextInputProps } from '@mantine/core';
import { createContext, type ReactNode, useContext, useMemo, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { NOTHING } from './format';
import { parseAmount } from './parse-amount';
import { formatPer } from './units';

export const StoreContext = createContext<Schemas['StoreDto'] | undefined>(undefined);

export function useStore(): Schemas['StoreDto'] {
  const store = useContext(StoreContext);
  if (!store) throw new Error('The store is known only inside the signed-in layout.');
  return store;
}

/** Gives a function that shows minor units in the store's currency. `compact` is for the axis of a chart. */
export function useMoney({ compact = false } = {}): (amount: number | null | undefined) => string {
  const { currency, currencyDigits: digits } = useStore();
  return useMemo(() => {
    const precision = compact
      ? ({ notation: 'compact' } as const)
      : { minimumFractionDigits: digits, maximumFractionDigits: digits };
    const format = new Intl.NumberFormat(undefined, { style: 'currency', currency, ...precision });
    return (amount) => (amount === null || amount === undefined ? NOTHING : format.format(amount / 10 ** digits));
  }, [compact, currency, digits]);
}

/** For a price or cost that may buy several units, as in `$12.90 / kg`. */
export function usePrice(): (amount: number, per: number, unit?: string) => string {
  const money = useMoney();
  return (amount, per, unit = 'each') => (per === 1 ? money(amount) : `${money(amount)} / ${formatPer(per, unit)}`);
}

interface MoneyInputProps extends Omit<TextInputProps, 'value' | 'defaultValue' | 'onChange'> {
  /** In minor units, and null while the field is empty. */
  value?: number | null;
  onChange: (amount: number | null) => void;
}

/** While its text is no amount, the field keeps its form from being submitted. */
export function MoneyInput({ value = null, onChange, error, ...input }: MoneyInputProps): ReactNode {
  const { currency, currencyDigits: digits } = useStore();
  const spell = (amount: number): string =>
    (amount / 10 ** digits).toLocaleString(undefined, {
      minimumFractionDigits: digits,
      useGrouping: false,
      numberingSystem: 'latn',
    });
  const [typed, setTyped] = useState<{ text: string; amount: number | null }>();
  const text = typed?.amount === value ? typed.text : value === null ? '' : spell(value);
  const problem = text.trim() && value === null ? `Type an amount such as ${spell(1250)}` : '';
  return (
    <TextInput
      {...input}
      ref={(element) => element?.setCustomValidity(problem)}
      inputMode="decimal"
      value={text}
      error={problem || error}
      rightSection={currency}
      rightSectionWidth={48}
      rightSectionProps={{ style: { fontSize: '0.75rem', color: 'var(--mantine-color-dimmed)' } }}
      onChange={({ currentTarget }) => {
        const amount = parseAmount(currentTarget.value, digits) ?? null;
        setTyped({ text: currentTarget.value, amount });
        onChange(amount);
      }}
    />
  );
}
