import { Autocomplete, Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useGet } from '../../kit';
import type { Goods } from './goods';

interface LotFieldsProps {
  productId: string;
  lot: Goods['lot'];
  onChange: (lot: Goods['lot']) => void;
  /** For goods that leave: the lot exists already, and the server chooses one if none is named. */
  isOptional?: boolean;
}

/** Offers the lots on hand, and takes a new one. */
export function LotFields({ productId, lot, onChange, isOptional }: LotFieldsProps): ReactNode {
  const { data: stock } = useGet('/products/{id}/inventory', { path: { id: productId } });
  const known = [...new Set(stock?.lots?.map(({ code }) => code))];
  return (
    <Group grow align="flex-start">
      <Autocomplete
        label="Lot"
        required={!isOptional}
        data={known}
        value={lot.code}
        onChange={(code) => onChange({ ...lot, code })}
      />
      {!isOptional && (
        <TextInput
          type="date"
          label="Expires, if new"
          value={lot.expiresOn}
          onChange={({ target }) => onChange({ ...lot, expiresOn: target.value })}
        />
      )}
    </Group>
  );
}
