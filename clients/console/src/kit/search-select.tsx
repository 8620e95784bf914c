import { Select, type SelectProps } from '@mantine/core';
import type { ReactNode } from 'react';

/** For a long list. Typing replaces the present choice, and Enter takes the first match. */
export function SearchSelect({ onFocus, ...props }: SelectProps): ReactNode {
  return (
    <Select
      searchable
      allowDeselect={false}
      selectFirstOptionOnChange
      nothingFoundMessage="Nothing matches"
      {...props}
      onFocus={(event) => {
        event.currentTarget.select();
        onFocus?.(event);
      }}
    />
  );
}
