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
  const { add } = useCountEntries(countId);
  const finding = useAction(() => add({ productId: line.productId, quantity: 1, serials: [serial] }));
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

  function type(text: string, isByHand: boolean): void {
    setAtFocus({ isEmptied: text === '' });
    const quantity = Number(text);
    // Once a scan's digits are taken out again, the old number is back, and that is no new look at the shelf.
    if (text === '' || (!isByHand && quantity === line.counted)) keep(id);
    else keep(id, { productId, quantity, lot: lot ? { code: lot.code } : undefined });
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
      onValueChange={({ value }, { event }) => event && type(value, event.isTrusted)}
      onKeyDown={({ key }) => key === 'Enter' && onEnter()}
      onFocus={() => setAtFocus({ isEmptied: false })}
      onBlur={() => {
        setAtFocus(undefined);
        if (typed && !problem) saving.mutate([typed]);
      }}
    />
  );
}
