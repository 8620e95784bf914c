import { ActionIcon, Alert, Button, Loader, Stack, Text, TextInput } from '@mantine/core';
import { useDisclosure, useMergedRef } from '@mantine/hooks';
import { IconBarcode, IconCamera } from '@tabler/icons-react';
import { type KeyboardEvent, type ReactNode, type Ref, useRef } from 'react';
import { Camera } from './camera/camera';
import { isInFront, useScans } from './route-scans';
import { type ScanQueue, useScanQueue } from './use-scan-queue';

export function FailedScans({ queue }: { queue: ScanQueue }): ReactNode {
  if (queue.failures.length === 0) return null;
  function retry(): void {
    queue.dismiss();
    for (const { code } of queue.failures) queue.scan(code);
  }
  return (
    <Alert
      color="red"
      title="These scans were not taken"
      withCloseButton
      closeButtonLabel="Dismiss"
      onClose={queue.dismiss}
    >
      <Stack gap="xs" align="flex-start">
        {queue.failures.map(({ id, code, problem }) => (
          <Text key={id} size="sm" c="var(--mantine-color-text)" style={{ overflowWrap: 'anywhere' }}>
            <b>{code}</b> {problem}
          </Text>
        ))}
        <Button variant="default" size="xs" onClick={retry}>
          Scan them again
        </Button>
      </Stack>
    </Alert>
  );
}

interface ScanFieldProps {
  ref?: Ref<HTMLInputElement>;
  /** What the scans belong to, such as `count:<id>`. Those that failed are kept under it. */
  name: string;
  description: string;
  /** Turn this off where typing matters more. Scans arrive all the same. */
  autoFocus?: boolean;
  /** Gives what to tell the user, or throws to refuse the scan. */
  onScan: (code: string) => string | Promise<string>;
}

/** Takes the scans of its page or dialog, wherever the focus is, codes that are typed into it, and the camera's. */
export function ScanField({ ref, name, description, autoFocus = true, onScan }: ScanFieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const queue = useScanQueue(name, onScan);
  const [isCameraOn, camera] = useDisclosure();
  useScans(input, queue.scan);

  function takeTyped(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    const code = event.currentTarget.value.trim();
    event.currentTarget.value = '';
    if (code) queue.scan(code);
  }

  return (
    <Stack gap="xs">
      <TextInput
        ref={useMergedRef(input, ref)}
        aria-label="Scan a barcode or SKU"
        placeholder="Scan a barcode, or type a SKU"
        size="md"
        autoFocus={autoFocus}
        data-autofocus={autoFocus || undefined}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        enterKeyHint="enter"
        onKeyDown={takeTyped}
        leftSection={queue.isBusy ? <Loader size="xs" aria-hidden /> : <IconBarcode size={20} aria-hidden />}
        rightSection={
          <ActionIcon
            variant={isCameraOn ? 'filled' : 'subtle'}
            size="lg"
            aria-label="Use the camera"
            aria-pressed={isCameraOn}
            onClick={camera.toggle}
          >
            <IconCamera size={20} aria-hidden />
          </ActionIcon>
        }
      />
      {isCameraOn && <Camera onCode={(code) => isInFront(input.current) && queue.scan(code)} />}
      <Text role="status" size="sm" c={queue.latest ? undefined : 'dimmed'} fw={queue.latest ? 600 : undefined}>
        {queue.latest || description}
      </Text>
      <FailedScans queue={queue} />
    </Stack>
  );
}
