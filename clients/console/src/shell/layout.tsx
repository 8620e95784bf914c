import {
  ActionIcon,
  AppShell,
  Box,
  Burger,
  Button,
  Divider,
  Group,
  NavLink,
  Text,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconLogout, IconMoon, IconSun } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { NavLink as RouterLink } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { humanise, useAction } from '../kit';
import { SearchBox } from '../search/search-box';
import type { Area } from './areas';
import { Brand } from './brand';

function SchemeToggle(): ReactNode {
  const { setColorScheme } = useMantineColorScheme({ keepTransitions: true });
  const isDark = useComputedColorScheme() === 'dark';
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      size="lg"
      aria-label={isDark ? 'Use light colours' : 'Use dark colours'}
      onClick={() => setColorScheme(isDark ? 'light' : 'dark')}
    >
      {isDark ? <IconSun size={20} aria-hidden /> : <IconMoon size={20} aria-hidden />}
    </ActionIcon>
  );
}

export function Layout({ areas, children }: { areas: Area[]; children: ReactNode }): ReactNode {
  const { user, signOut, hasRole } = useAuth();
  const canSearch = hasRole('employee');
  const [isMenuOpen, menu] = useDisclosure();
  const leaving = useAction(signOut);
  return (
    <AppShell
      header={{ height: 56 }}
      navbar={{ width: 220, breakpoint: 'sm', collapsed: { mobile: !isMenuOpen } }}
      padding={{ base: 'sm', sm: 'lg' }}
    >
      <AppShell.Header>
        <a className="skip-link" href="#content">
          Skip to the content
        </a>
        <Group h="100%" px="md" gap="xs" justify="space-between" wrap="nowrap">
          <Group gap="sm" wrap="nowrap">
            <Burger
              opened={isMenuOpen}
              onClick={menu.toggle}
              hiddenFrom="sm"
              size="sm"
              aria-label="Menu"
              aria-expanded={isMenuOpen}
            />
            <Box visibleFrom={canSearch ? 'sm' : undefined}>
              <Brand />
            </Box>
          </Group>
          {canSearch && <SearchBox onOpen={menu.close} />}
          <SchemeToggle />
        </Group>
      </AppShell.Header>
      <AppShell.Navbar p="sm" aria-label="Main" display={{ base: isMenuOpen ? 'flex' : 'none', sm: 'flex' }}>
        <AppShell.Section grow>
          {areas.map(({ path, label, icon: Icon }) => (
            <NavLink
              key={path}
              component={RouterLink}
              to={path}
              label={label}
              leftSection={<Icon size={20} stroke={1.6} aria-hidden />}
              onClick={menu.close}
              bdrs="md"
              fw={500}
            />
          ))}
        </AppShell.Section>
        <Divider mb="sm" />
        <Box px="sm" mb="xs">
          <Text size="sm" fw={500} truncate>
            {user?.fullName}
          </Text>
          <Text size="xs" c="dimmed">
            {user && humanise(user.role)}
          </Text>
        </Box>
        <Button
          variant="default"
          leftSection={<IconLogout size={16} aria-hidden />}
          loading={leaving.isPending}
          onClick={() => leaving.mutate()}
        >
          Sign out
        </Button>
      </AppShell.Navbar>
      <AppShell.Main id="content" tabIndex={-1} style={{ outline: 'none' }}>
        <Box maw={1240} mx="auto">
          {children}
        </Box>
      </AppShell.Main>
    </AppShell>
  );
}
