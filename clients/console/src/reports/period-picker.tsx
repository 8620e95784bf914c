import { Group, NativeSelect, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { humanise } from '../kit';
import { isPeriod, type Period, type Preset, PRESETS } from './periods';
import type { ChosenPeriod } from './use-period';

const CHOICES = [
  ...Object.keys(PRESETS).map((value) => ({ value, label: humanise(value) })),
  { value: '', label: 'Other dates' },
];

export function PeriodPicker({ period, preset, choose }: ChosenPeriod): ReactNode {
  const [typed, setTyped] = useState<Period>();
  const shown = typed ?? period;

  function type(change: Partial<Period>): void {
    const next = { ...shown, ...change };
    setTyped(next);
    if (isPeriod(next)) choose(next);
  }

  return (
    <Group gap="xs" align="flex-start">
      <NativeSelect
        label="Period"
        w={{ base: '100%', xs: 160 }}
        data={CHOICES}
        value={preset ?? ''}
        onChange={({ target }) => {
          setTyped(undefined);
          choose(target.value ? (target.value as Preset) : period);
        }}
      />
      <Group gap="xs" align="flex-start" grow w={{ base: '100%', xs: 330 }}>
        <TextInput
          type="date"
          label="From"
          value={shown.from}
          onChange={({ target }) => type({ from: target.value })}
        />
        <TextInput
          type="date"
          label="To"
          value={shown.to}
          error={shown.to && shown.to < shown.from && 'This is before the start'}
          onChange={({ target }) => type({ to: target.value })}
        />
      </Group>
    </Group>
  );
}
