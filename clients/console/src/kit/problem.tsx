import { Alert, Button, Code, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { SmartShelfError } from 'smart-shelf-sdk';

export function ErrorText({ error }: { error: Error }): ReactNode {
  return (
    <>
      <Text size="sm" c="var(--mantine-color-text)">
        {error.message}
      </Text>
      {error instanceof SmartShelfError && (
        <Text size="xs" c="dimmed" mt={4}>
          Request id <Code>{error.requestId}</Code>
        </Text>
      )}
    </>
  );
}

export function Problem({ error, onRetry }: { error: Error | null; onRetry?: () => unknown }): ReactNode {
  if (!error) return null;
  return (
    <Alert color="red" icon={<IconAlertTriangle aria-hidden />}>
      <ErrorText error={error} />
      {onRetry && (
        <Button variant="default" size="xs" mt="sm" onClick={() => void onRetry()}>
          Try again
        </Button>
      )}
    </Alert>
  );
}
