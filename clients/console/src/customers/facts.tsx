import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** Leaves out what is not known. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <Stack component="dl" gap="xs" m={0}>
      {Object.entries(facts)
        .filter(([, fact]) => Boolean(fact))
        .map(([label, fact]) => (
          <div key={label}>
            <Text component="dt" size="xs" c="dimmed">
              {label}
            </Text>
            <Text component="dd" size="sm" style={{ overflowWrap: 'anywhere' }}>
              {fact}
            </Text>
          </div>
        ))}
    </Stack>
  );
}
