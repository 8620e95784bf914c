import { Button, Code, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FallbackProps } from 'smart-shelf-sdk/react';

export function Crash({ details, requestId, tryAgain, reload }: FallbackProps): ReactNode {
  return (
    <Stack role="alert" align="center" p="xl">
      <Title order={1}>Something went wrong</Title>
      <Text c="dimmed">This page could not be shown. What you had saved is safe.</Text>
      {requestId && (
        <Text size="sm">
          Request id <Code>{requestId}</Code>
        </Text>
      )}
      {details && <Code block>{details}</Code>}
      <Group>
        <Button onClick={tryAgain}>Try again</Button>
        <Button variant="default" onClick={reload}>
          Reload
        </Button>
      </Group>
    </Stack>
  );
}
