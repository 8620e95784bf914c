import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** Values side by side under their names. One that is null is left out. */
export function Figures({ items }: { items: [name: string, value: string | null][] }): ReactNode {
  return (
    <Group component="dl" m={0} gap="1rem 2rem" align="flex-start" style={{ overflowWrap: 'anywhere' }}>
      {items
        .filter(([, value]) => value !== null)
        .map(([name, value], index) => (
          <div key={index}>
            <Text component="dt" size="xs" c="dimmed">
              {name}
            </Text>
            <Text component="dd" fw={500}>
              {value}
            </Text>
          </div>
        ))}
    </Group>
  );
}
