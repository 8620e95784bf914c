import '@mantine/dropzone/styles.css';
import { Button, Stack, Text } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { IconUpload } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';

interface FileDropProps {
  /** Says what may be dropped. */
  hint: string;
  label: string;
  maxMegabytes: number;
  accept?: string[];
  multiple?: boolean;
  isBusy?: boolean;
  onDrop: (files: File[]) => void;
}

export function FileDrop({
  hint,
  label,
  maxMegabytes,
  accept,
  multiple = false,
  isBusy,
  onDrop,
}: FileDropProps): ReactNode {
  const open = useRef<() => void>(null);
  const [refused, setRefused] = useState<string[]>([]);
  return (
    <Dropzone
      openRef={open}
      accept={accept}
      multiple={multiple}
      maxSize={maxMegabytes * 2 ** 20}
      disabled={isBusy}
      activateOnClick={false}
      activateOnKeyboard={false}
      enablePointerEvents
      inputProps={{ 'aria-label': label, hidden: true }}
      onDropAny={(_files, rejections) => setRefused(rejections.map(({ file }) => file.name))}
      onDrop={onDrop}
    >
      <Stack align="center" gap="xs" ta="center">
        <Text size="sm" c="dimmed">
          {hint}, up to {maxMegabytes} MB.
        </Text>
        <Button
          variant="default"
          loading={isBusy}
          leftSection={<IconUpload size={16} aria-hidden />}
          onClick={() => open.current?.()}
        >
          {label}
        </Button>
        {refused.length > 0 && (
          <Text size="sm" c="var(--mantine-color-error)" role="alert" style={{ overflowWrap: 'anywhere' }}>
            Not taken, for {multiple ? 'type or size' : 'size or number'}: {refused.join(', ')}
          </Text>
        )}
      </Stack>
    </Dropzone>
  );
}
