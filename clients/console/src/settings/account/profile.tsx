import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { humanise, Section } from '../../kit';
import { ProfileForm } from './profile-form';

export function Profile(): ReactNode {
  const { user } = useAuth();
  return (
    <Box maw={560}>
      <Section title="Your profile">
        <Text size="sm" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          {user?.email} · {user && humanise(user.role)}
        </Text>
        <ProfileForm />
      </Section>
    </Box>
  );
}
