import { Button, Code, CopyButton, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { saveFile } from '../kit';

interface ShownOnceProps {
  advice: string;
  /** Null where the first answer was lost, since the server does not repeat a secret. */
  secret: string | null;
  fileName?: string;
  onDone: () => void;
}

export function ShownOnce({ advice, secret, fileName, onDone }: ShownOnceProps): ReactNode {
  if (secret === null) {
    return (
      <Stack>
        <Text size="sm">The secret was lost on its way here and cannot be shown again. Replace it with a new one.</Text>
        <Button onClick={onDone}>Go back</Button>
      </Stack>
    );
  }
  return (
    <Stack>
      <Text size="sm">{advice}</Text>
      <Code block fz="sm" ta="center" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere', userSelect: 'all' }}>
        {secret}
      </Code>
      <Group gap="xs" grow>
        {/* A page on plain HTTP has no clipboard. */}
        {isSecureContext && (
          <CopyButton value={secret}>
            {({ copied, copy }) => (
              <Button variant="default" onClick={copy} autoFocus>
                {copied ? 'Copied' : 'Copy'}
              </Button>
            )}
          </CopyButton>
        )}
        {fileName && (
          <Button variant="default" onClick={() => saveFile({ blob: new Blob([`${secret}\n`]), fileName })}>
            Download
          </Button>
        )}
      </Group>
      <Button onClick={onDone}>I have saved this</Button>
    </Stack>
  );
}
