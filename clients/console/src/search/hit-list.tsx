import { Combobox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { HitGroup } from './find';

export function HitList({ groups }: { groups: HitGroup[] }): ReactNode {
  return (
    <Combobox.Options aria-label="What was found" mah="70dvh" style={{ overflowY: 'auto' }}>
      {groups.map(({ label, hits }) => (
        <Combobox.Group key={label} label={label}>
          {hits.map(({ to, title, detail }) => (
            <Combobox.Option key={to} value={to}>
              <Text size="sm" fw={500} truncate>
                {title}
              </Text>
              <Text size="xs" truncate>
                {detail}
              </Text>
            </Combobox.Option>
          ))}
        </Combobox.Group>
      ))}
    </Combobox.Options>
  );
}
