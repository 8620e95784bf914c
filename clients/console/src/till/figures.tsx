import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useMoney } from '../kit';

export type Figure = [label: string, amount: number | null];

/** Amounts under each other, and the one that matters most in large type. */
export function Figures({ rows, sum }: { rows: Figure[]; sum: Figure }): ReactNode {
  const money = useMoney();
  return (
    <Stack component="dl" gap={0} m={0} className="till-figures">
      {[...rows, sum].map(([label, amount], index) => (
        <Group key={index} justify="space-between" wrap="nowrap">
          <dt>{label}</dt>
          <dd>{money(amount)}</dd>
        </Group>
      ))}
    </Stack>
  );
}
