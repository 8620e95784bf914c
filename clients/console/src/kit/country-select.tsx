import type { SelectProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { COUNTRY_CHOICES } from './countries';
import { SearchSelect } from './search-select';

/** An imported address may name its country in words, which must stay a choice. */
export function CountrySelect({ value, ...select }: Omit<SelectProps, 'data'>): ReactNode {
  const isListed = !value || COUNTRY_CHOICES.some((choice) => choice.value === value);
  const data = isListed ? COUNTRY_CHOICES : [{ value, label: value }, ...COUNTRY_CHOICES];
  return <SearchSelect label="Country" data={data} value={value === '' ? null : value} {...select} />;
}
