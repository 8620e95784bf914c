import { Alert, Button, Code, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { SmartShelfError } from 'smart-shelf-sdk';
import { humanise } from './format';

/** `newPassword must…` becomes `New password must…`. */
function messageOf(error: Error): string {
  const fields = error instanceof SmartShelfError ? Object.keys(error.fieldErrors) : [];
  return error.message.replace(/(?<=^|; )[a-z]\w*(?= )/g, (word) =>
    fields.includes(word) ? humanise(word.replace(/[A-Z]/g, '_$&')) : word,
  );
}

export function ErrorText({ error }: { error: Error }): ReactNode {
  return (
    <>
      <Text size="sm" c="var(--mantine-color-text)">
        {messageOf(error)}
      </Text>
      {error instanceof SmartShelfError && (
        <Text size="xs" c="dimmed" mt={4}>
          Request id <Code style={{ overflowWrap: 'anywhere' }}>{error.requestId}</Code>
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
