import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useMoney } from '../kit';

export type Figure = [label: string, amount: number | null];

interface FiguresProps {
  rows: Figure[];
  sum: Figure;
  /** They are greyed while new ones are on their way, so that nobody reads out an old total. */
  isStale?: boolean;
}

/** Amounts under each other, and the one that matters most in large type. */
export function Figures({ rows, sum, isStale }: FiguresProps): ReactNode {
  const money = useMoney();
  return (
    <Stack component="dl" gap={0} m={0} c={isStale ? 'dimmed' : undefined} aria-busy={isStale} className="till-figures">
      {[...rows, sum].map(([label, amount], index) => (
        <Group key={index} justify="space-between" wrap="nowrap">
          <dt>{label}</dt>
          <dd>{money(amount)}</dd>
        </Group>
      ))}
    </Stack>
  );
}
