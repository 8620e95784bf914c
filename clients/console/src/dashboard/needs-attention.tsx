import { Group, NavLink, Stack, Text } from '@mantine/core';
import { IconAlertTriangle, IconChevronRight, IconCircleCheck } from '@tabler/icons-react';
import { useQueries } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { Loading, Problem, Section, useMoney } from '../kit';
import { CHECKS } from './concerns';
import { REFRESH_MS } from './refresh';

export function NeedsAttention(): ReactNode {
  const { hasRole } = useAuth();
  const money = useMoney();
  const checks = useQueries({
    queries: CHECKS.filter(({ leastRole }) => hasRole(leastRole)).map(({ name, find }) => ({
      queryKey: ['concerns', name],
      queryFn: () => find(money),
      refetchInterval: REFRESH_MS,
    })),
  });
  const concerns = checks.flatMap(({ data }) => data ?? []);
  const failures = checks.filter(({ isError }) => isError);
  return (
    <Section title="Needs attention">
      <Problem
        error={failures[0]?.error ?? null}
        onRetry={() => Promise.all(failures.map(({ refetch }) => refetch()))}
      />
      {concerns.length > 0 && (
        <Stack gap={0} mx={-8}>
          {concerns.map(({ title, advice, to }) => (
            <NavLink
              key={title + to}
              component={Link}
              to={to}
              label={title}
              description={advice}
              leftSection={<IconAlertTriangle size={20} color="var(--mantine-color-orange-7)" aria-hidden />}
              rightSection={<IconChevronRight size={16} aria-hidden />}
              px={8}
              bdrs="md"
              styles={{ label: { fontWeight: 600 } }}
            />
          ))}
        </Stack>
      )}
      {checks.some(({ isPending }) => isPending) && <Loading rows={1} />}
      {concerns.length === 0 && checks.every(({ isSuccess }) => isSuccess) && (
        <Group gap="xs">
          <IconCircleCheck size={20} color="var(--mantine-color-green-7)" aria-hidden />
          <Text size="sm">Nothing needs your attention.</Text>
        </Group>
      )}
    </Section>
  );
}
