import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export const ROW_BUTTON = { size: 'compact-sm', variant: 'default', fw: 500 } as const;

interface TwoLinesProps {
  children: ReactNode;
  below?: ReactNode;
  /** For advice or an error, which is no use if a phone cuts it short. */
  wraps?: boolean;
}

export function TwoLines({ children, below, wraps }: TwoLinesProps): ReactNode {
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      <Text component="div" inherit>
        {children}
      </Text>
      <Text component="div" size="xs" c="dimmed" style={wraps ? { whiteSpace: 'normal' } : undefined}>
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
