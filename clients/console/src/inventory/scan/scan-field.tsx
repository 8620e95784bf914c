import { Alert, Loader, Stack, Text, TextInput } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconBarcode } from '@tabler/icons-react';
import { useIsMutating, useMutation } from '@tanstack/react-query';
import { type ReactNode, type RefObject, useState } from 'react';
import { ErrorText } from '../../kit';
import { findProduct, type Scanned } from './find-product';

const TAKES_KEYS = '[role=dialog], textarea, input:not([readonly], [type=checkbox], [type=radio])';

interface ScanFieldProps {
  ref: RefObject<HTMLInputElement | null>;
  description: string;
  /** Gives what to tell the user. */
  onScan: (scanned: Scanned) => string | Promise<string>;
}

/** A scanner types faster than the server answers, so the field is emptied at once and the scans wait in line. */
export function ScanField({ ref, description, onScan }: ScanFieldProps): ReactNode {
  const [failures, setFailures] = useState<{ code: string; error: Error }[]>([]);
  const [latest, setLatest] = useState('');
  const waiting = useIsMutating({ mutationKey: ['scan'] });
  const scan = useMutation({
    mutationKey: ['scan'],
    scope: { id: 'scan' },
    mutationFn: async (code: string) => onScan(await findProduct(code)),
    onSuccess: (message) => setLatest(message),
    onError: (error, code) => {
      setLatest('');
      setFailures((earlier) => [...earlier, { code, error }]);
    },
  });

  // A scan that starts while a button or link has the focus still lands here.
  useWindowEvent('keydown', ({ key, target, ctrlKey, metaKey, altKey }) => {
    if (/^\S$/.test(key) && !ctrlKey && !metaKey && !altKey && !(target as Element).closest(TAKES_KEYS))
      ref.current?.focus();
  });

  return (
    <Stack gap="xs">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          const code = ref.current?.value.trim();
          event.currentTarget.reset();
          if (code) scan.mutate(code);
        }}
      >
        <TextInput
          ref={ref}
          aria-label="Scan a barcode or SKU"
          placeholder="Scan a barcode, or type a SKU"
          size="md"
          autoFocus
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          enterKeyHint="enter"
          leftSection={<IconBarcode size={20} aria-hidden />}
          rightSection={waiting > 0 && <Loader size="xs" aria-hidden />}
        />
      </form>
      <Text role="status" size="sm" c="dimmed">
        {latest || description}
      </Text>
      {failures.length > 0 && (
        <Alert
          color="red"
          title="These scans were not taken"
          withCloseButton
          closeButtonLabel="Dismiss"
          onClose={() => {
            setFailures([]);
            ref.current?.focus();
          }}
        >
          <Stack gap="xs">
            {failures.map(({ code, error }, index) => (
              <div key={index}>
                <Text size="sm" fw={600} style={{ overflowWrap: 'anywhere' }}>
                  {code}
                </Text>
                <ErrorText error={error} />
              </div>
            ))}
          </Stack>
        </Alert>
      )}
    </Stack>
  );
}
