import { Card, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export function Figures({ figures }: { figures: Record<string, string> }): ReactNode {
  return (
    <SimpleGrid component="dl" cols={{ base: 2, md: 4 }} m={0}>
      {Object.entries(figures).map(([label, value]) => (
        <Card key={label}>
          <Text component="dt" size="sm" c="dimmed">
            {label}
          </Text>
          <Text component="dd" fz={{ base: 20, sm: 24 }} fw={650}>
            {value}
          </Text>
        </Card>
      ))}
    </SimpleGrid>
  );
}
