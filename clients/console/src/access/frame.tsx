import { Anchor, Button, Card, Center, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { Problem } from '../kit';
import { Brand } from '../shell/brand';

interface FrameProps {
  title: string;
  description?: ReactNode;
  /** Below the card. */
  footer?: ReactNode;
  children?: ReactNode;
}

/** A page outside the signed-in layout. */
export function Frame({ title, description, footer, children }: FrameProps): ReactNode {
  useDocumentTitle(`${title} · Smart Shelf`);
  return (
    <Stack component="main" gap="lg" maw={440} mx="auto" px="md" pt="min(12dvh, 6rem)" pb="xl">
      <Center>
        <Brand />
      </Center>
      <Card padding="xl">
        <Stack>
          <Stack gap={4} aria-live="polite">
            <Title order={1}>{title}</Title>
            {description && (
              <Text c="dimmed" size="sm" style={{ overflowWrap: 'anywhere' }}>
                {description}
              </Text>
            )}
          </Stack>
          {children}
        </Stack>
      </Card>
      {footer && (
        <Text size="sm" c="dimmed" ta="center" style={{ overflowWrap: 'anywhere' }}>
          {footer}
        </Text>
      )}
    </Stack>
  );
}

/** A link to another of these pages, which keeps where the visitor was going. */
export function AccessLink({ to, children }: { to: string; children: ReactNode }): ReactNode {
  const next = useSearchParams()[0].get('next');
  return (
    <Anchor component={Link} to={next ? `${to}?${new URLSearchParams({ next })}` : to} size="sm" underline="always">
      {children}
    </Anchor>
  );
}

export function TextButton({ onClick, children }: { onClick: () => void; children: ReactNode }): ReactNode {
  return (
    <Anchor component="button" type="button" size="sm" underline="always" onClick={onClick}>
      {children}
    </Anchor>
  );
}

export function Submit({
  action,
  label,
}: {
  action: { error: Error | null; isPending: boolean };
  label: string;
}): ReactNode {
  return (
    <>
      <Problem error={action.error} />
      <Button type="submit" loading={action.isPending}>
        {label}
      </Button>
    </>
  );
}

export function GoToSignIn(): ReactNode {
  return (
    <Button component={Link} to="/sign-in" autoFocus>
      Sign in
    </Button>
  );
}
