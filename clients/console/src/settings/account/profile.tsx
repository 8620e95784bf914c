import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { humanise, Section } from '../../kit';
import { EmailForm } from './email-form';
import { ProfileForm } from './profile-form';

export function Profile(): ReactNode {
  const { user } = useAuth();
  return (
    <Stack maw={560}>
      <Section title="Your profile">
        <Text size="sm" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          {user?.email} · {user && humanise(user.role)}
        </Text>
        <ProfileForm />
      </Section>
      <Section title="Change your email address">
        <EmailForm />
      </Section>
    </Stack>
  );
}
