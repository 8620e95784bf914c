import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';

/** A line of text, with the gateway's own reason below it where there is one. */
export function Explained({
  text,
  error,
}: {
  text: string | null;
  error: Schemas['GatewayErrorDto'] | null;
}): ReactNode {
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      <Text size="sm">{text}</Text>
      {error && (
        <Text size="xs" c="dimmed">
          {[error.code, error.requestId].filter(Boolean).join(' · ')}
        </Text>
      )}
    </div>
  );
}
