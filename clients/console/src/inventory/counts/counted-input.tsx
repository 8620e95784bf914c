import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { checkQuantity, formatNumber, QuantityInput, suffixOf, useAction } from '../../kit';
import { useCountEntries } from './use-count-entries';

interface CountedProps {
  countId: string;
  line: Schemas['CountLineDto'];
}

export function FoundButton({ countId, line, serial }: CountedProps & { serial: string }): ReactNode {
  const { enter } = useCountEntries(countId);
  const finding = useAction(() => enter([{ productId: line.productId, quantity: 1, serials: [serial], mode: 'add' }]));
  if (line.counted) return formatNumber(line.counted);
  return (
    <Button
      variant="default"
      size="xs"
      aria-label={`Found ${serial}`}
      loading={finding.isPending}
      onClick={() => finding.mutate()}
    >
      Found
    </Button>
  );
}

/** Saves when the focus leaves it, so Tab goes down the sheet and Enter goes back to the scanner. */
export function CountedInput({ countId, line, onEnter }: CountedProps & { onEnter: () => void }): ReactNode {
  const { id, productId, lot, unit } = line;
  const { unsaved, keep, enter } = useCountEntries(countId);
  const saving = useAction(enter);
  const [atFocus, setAtFocus] = useState<{ isEmptied: boolean }>();
  const typed = unsaved[id];
  const problem = typed && checkQuantity(typed.quantity);

  function type(text: string): void {
    setAtFocus({ isEmptied: text === '' });
    keep(
      id,
      text === '' ? undefined : { productId, quantity: Number(text), lot: lot ? { code: lot.code } : undefined },
    );
  }

  return (
    <QuantityInput
      aria-label={`Counted ${line.displayName}${lot ? `, lot ${lot.code}` : ''}`}
      w={84}
      ml="auto"
      size="xs"
      suffix={suffixOf(unit)}
      placeholder={suffixOf(unit)}
      styles={{ error: { whiteSpace: 'normal' } }}
      value={atFocus?.isEmptied ? '' : (typed?.quantity ?? line.counted ?? '')}
      error={problem ?? (typed && !atFocus && !saving.isPending && 'Not saved')}
      onValueChange={({ value }, { event }) => event && type(value)}
      onKeyDown={({ key }) => key === 'Enter' && onEnter()}
      onFocus={() => setAtFocus({ isEmptied: false })}
      onBlur={() => {
        setAtFocus(undefined);
        if (typed && !problem) saving.mutate([typed]);
      }}
    />
  );
}
