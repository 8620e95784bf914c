import { Alert, Button, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '../kit';

export function PendingEmail({ email, cancel }: { email: string; cancel: () => Promise<unknown> }): ReactNode {
  const cancelling = useAction(cancel, { success: 'The address stays as it is.' });
  return (
    <Alert role="status">
      <Stack gap="xs" align="start">
        <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
          The address becomes {email} once the link that was mailed there is opened. A link lasts 24 hours.
        </Text>
        <Button variant="default" size="xs" loading={cancelling.isPending} onClick={() => cancelling.mutate()}>
          Cancel the change
        </Button>
      </Stack>
    </Alert>
  );
}
