import { Autocomplete, type AutocompleteProps, NumberInput, type NumberInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAll } from '../kit';

/** What a number field holds. It is text while it is empty or half typed. */
export type Typed = number | string;

export function numberOrNull(typed: Typed): number | null {
  return typed === '' ? null : Number(typed);
}

export function textOrNull(typed: string): string | null {
  return typed.trim() || null;
}

export function checkPercent(typed: Typed): string | null {
  return typed !== '' && Number(typed) <= 100 ? null : 'Type a percentage from 0 to 100';
}

export function formatPercent(percent: number): string {
  return (percent / 100).toLocaleString(undefined, { style: 'percent', maximumFractionDigits: 4 });
}

export function PercentInput(props: NumberInputProps): ReactNode {
  return <NumberInput allowNegative={false} decimalScale={4} rightSection="%" rightSectionWidth={32} {...props} />;
}

/** Offers the classes that rates already have, and takes a new one as it is typed. */
export function TaxClassInput(props: AutocompleteProps): ReactNode {
  const { data: rates = [] } = useAll('/tax-rates', {});
  const classes = new Set(['standard', 'reduced', 'zero', ...rates.map(({ taxClass }) => taxClass)]);
  return <Autocomplete label="Tax class" data={[...classes]} filter={({ options }) => options} {...props} />;
}
