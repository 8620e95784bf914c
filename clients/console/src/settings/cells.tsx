import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export const ROW_BUTTON = { size: 'compact-sm', variant: 'default', fw: 500 } as const;

export function TwoLines({ children, below }: { children: ReactNode; below?: ReactNode }): ReactNode {
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      {children}
      <Text component="div" size="xs" c="dimmed">
        {below}
      </Text>
    </div>
  );
}

export function RowActions({ children }: { children: ReactNode }): ReactNode {
  return (
    <Group gap="xs" justify="flex-end" wrap="nowrap" miw="max-content">
      {children}
    </Group>
  );
}
