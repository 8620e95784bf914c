import { Autocomplete, Group, TextInput } from '@mantine/core';
import type { GetInputPropsReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useGet } from '../../kit';

export const NO_LOT = { code: '', expiresOn: '' };

export function lotRefOf({ code, expiresOn }: typeof NO_LOT): Schemas['LotRefDto'] | undefined {
  return code.trim() ? { code: code.trim(), expiresOn: expiresOn || undefined } : undefined;
}

interface LotFieldsProps {
  productId: string;
  code: GetInputPropsReturnType;
  /** Left out where the lot must exist already. */
  expiresOn?: GetInputPropsReturnType;
  required?: boolean;
}

/** Offers the lots on hand, and takes a new one. */
export function LotFields({ productId, code, expiresOn, required = true }: LotFieldsProps): ReactNode {
  const { data: stock } = useGet('/products/{id}/inventory', { path: { id: productId } });
  const known = [...new Set(stock?.lots?.map((lot) => lot.code))];
  return (
    <Group grow align="flex-start">
      <Autocomplete label="Lot" required={required} data={known} {...code} />
      {expiresOn && <TextInput type="date" label="Expires, if new" {...expiresOn} />}
    </Group>
  );
}
