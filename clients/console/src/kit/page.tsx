import { Anchor, Box, Card, Group, Stack, Tabs, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link, useLocation, useNavigate } from 'react-router';

interface PageProps {
  title: string;
  /** Beside the title, such as a status. */
  aside?: ReactNode;
  description?: ReactNode;
  back?: { to: string; label: string };
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, aside, description, back, actions, children }: PageProps): ReactNode {
  useDocumentTitle(`${title} · Smart Shelf`);
  return (
    <Stack gap="lg">
      <Group justify="space-between" align="flex-end">
        <Stack gap={2} miw={0}>
          {back && (
            <Anchor component={Link} to={back.to} size="sm">
              ← {back.label}
            </Anchor>
          )}
          <Group gap="sm">
            <Title order={1} style={{ overflowWrap: 'anywhere' }}>
              {title}
            </Title>
            {aside}
          </Group>
          {description && (
            <Text c="dimmed" size="sm">
              {description}
            </Text>
          )}
        </Stack>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      {children}
    </Stack>
  );
}

export function Section({
  title,
  actions,
  children,
}: {
  title?: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <Card component="section" aria-label={title}>
      <Stack>
        {(title ?? actions) && (
          <Group justify="space-between">
            <Title order={2}>{title}</Title>
            {actions && <Group gap="xs">{actions}</Group>}
          </Group>
        )}
        {children}
      </Stack>
    </Card>
  );
}

/** On a phone the tabs scroll sideways. */
function reveal(tab: HTMLElement | null): (() => void) | undefined {
  const strip = tab?.parentElement?.parentElement;
  if (!strip) return undefined;
  const sizes = new ResizeObserver(() =>
    strip.scrollTo({ left: tab.offsetLeft - (strip.clientWidth - tab.offsetWidth) / 2 }),
  );
  sizes.observe(strip);
  return () => sizes.disconnect();
}

/** Tabs that are pages, each with a path of its own. */
export function PageTabs({
  tabs,
  sharesFilters,
  children,
}: {
  tabs: { to: string; label: string }[];
  /** Takes the filters in the address along to the next tab. */
  sharesFilters?: boolean;
  children: ReactNode;
}): ReactNode {
  const navigate = useNavigate();
  const { pathname, search } = useLocation();
  const current = tabs.findLast(({ to }) => pathname.startsWith(to))?.to ?? '';
  return (
    <Tabs value={current} onChange={(to) => to && void navigate(sharesFilters ? to + search : to)}>
      <Box mb="lg" style={{ overflowX: 'auto' }}>
        <Tabs.List w="max-content" miw="100%">
          {tabs.map(({ to, label }) => (
            <Tabs.Tab key={to} value={to} ref={to === current ? reveal : undefined} style={{ outlineOffset: -2 }}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
      </Box>
      <Tabs.Panel value={current}>{children}</Tabs.Panel>
    </Tabs>
  );
}
