import { Stack, TagsInput } from '@mantine/core';
import { useFocusWithin } from '@mantine/hooks';
import { type ReactNode, type RefObject, useRef } from 'react';
import { FailedScans, findProduct, formatNumber, isNotFound, useScanQueue, useScans } from '../../kit';
import { withSerial } from './goods';

interface SerialsInputProps {
  productId: string;
  serials: string[];
  /** Scans are answered late, so each change says how to get from the numbers of that moment. */
  onChange: (change: (serials: string[]) => string[]) => void;
  autoFocus?: boolean;
}

async function serialIn(code: string, productId: string): Promise<string> {
  try {
    const { product, serial } = await findProduct(code);
    if (serial && product.id === productId) return serial;
    throw new Error(`That is a code of ${product.displayName}, and no serial number for this field.`);
  } catch (error) {
    if (isNotFound(error)) return code;
    throw error;
  }
}

function TakeScans({
  place,
  onScan,
}: {
  place: RefObject<HTMLElement | null>;
  onScan: (code: string) => void;
}): ReactNode {
  useScans(place, onScan);
  return null;
}

/** While it has the focus, each scan adds a number. */
export function SerialsInput({ productId, serials, onChange, autoFocus }: SerialsInputProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const { ref, focused } = useFocusWithin<HTMLDivElement>();
  const queue = useScanQueue(`serials:${productId}`, async (code) => {
    const serial = await serialIn(code, productId);
    onChange((known) => withSerial(known, serial));
    return serial;
  });
  return (
    <Stack gap="xs" ref={ref}>
      {focused && <TakeScans place={input} onScan={queue.scan} />}
      <TagsInput
        ref={input}
        label="Serial numbers"
        description={`${formatNumber(serials.length)} so far. Scan each into this field, or type it and press Enter.`}
        splitChars={['\n', '\r']}
        data-autofocus={autoFocus}
        value={serials}
        onChange={(typed) => onChange(() => typed)}
      />
      <FailedScans queue={queue} />
    </Stack>
  );
}
