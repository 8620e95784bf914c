import { Skeleton, Stack, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Problem } from './problem';

export function Loading({ rows = 4 }: { rows?: number }): ReactNode {
  return (
    <Stack gap="sm" role="status" aria-label="Loading">
      {Array.from({ length: rows }, (_value, row) => (
        <Skeleton key={row} height={28} />
      ))}
    </Stack>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text component="div" c="dimmed" size="sm" ta="center" py="xl">
      {children}
    </Text>
  );
}

/** The loading and error states of a view. What was read before an error stays on the screen beneath it. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (query.data === undefined && !query.error) return <Loading />;
  return (
    <Stack>
      <Problem error={query.error} onRetry={query.refetch} />
      {query.data !== undefined && children(query.data)}
    </Stack>
  );
}
