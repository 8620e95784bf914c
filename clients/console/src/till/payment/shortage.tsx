import { Alert, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { SmartShelfError } from 'smart-shelf-sdk';
import { formatNumber } from '../../kit';
import type { Line } from '../basket/basket';
import type { Refusal } from './use-sending';

interface Short {
  sku: string;
  requested: number;
  available: number;
}

/** More would push the way on out of view. The basket warns at each line. */
const NAMED = 5;
const LINE_UNITS = /^lines\[(\d+)\]\.(serials|lot)/;
const SELL_ANYWAY = 'If so, the stock is wrong. Sell it anyway, and what is missing is booked as found, in your name.';
const PROMISED =
  'An order holds it or is waiting for it, so the one in hand may be promised to someone else. Take it out of the basket, or have the shelf counted.';
const NEEDS_LOT =
  'Type the lot on its label under Edit in the basket. If you have done so, that lot cannot be sold or an order is waiting for it.';

/** Whether the books lack the goods, or have never heard of their lot or serial. */
export function isShortage({ code, field = '' }: SmartShelfError): boolean {
  return code === 'INSUFFICIENT_STOCK' || (code === 'NOT_FOUND' && LINE_UNITS.test(field));
}

function lackingIn(error: SmartShelfError, lines: Line[]): { line?: Line; fact: string }[] {
  if (error.code === 'NOT_FOUND') {
    const line = lines[Number(LINE_UNITS.exec(error.field ?? '')?.[1])];
    const units = line?.serial ? `serial ${line.serial}` : `lot ${line?.lot?.code}`;
    return [{ line, fact: `${units} was never booked in. Check it against the label.` }];
  }
  return (error.details?.lines as Short[]).map(({ sku, requested, available }) => ({
    line: lines.find(({ product }) => product.sku === sku),
    fact: `stock shows ${available > 0 ? `only ${formatNumber(available)}` : 'none'}, and the basket has ${formatNumber(requested)}.`,
  }));
}

export function Shortage({ refusal: { error, attempt }, lines }: { refusal: Refusal; lines: Line[] }): ReactNode {
  const lacking = lackingIn(error, lines);
  const whyNot = lacking.some(({ line }) => line?.product.tracksLots) ? NEEDS_LOT : PROMISED;
  const { bookFound } = attempt.body;
  return (
    <Alert color="yellow" title={bookFound ? 'This cannot be sold yet' : 'Is it in the customer’s hand?'}>
      <Stack gap={4}>
        {lacking.slice(0, NAMED).map(({ line, fact }, index) => (
          <Text key={index} size="sm" fw={600}>
            {line?.product.displayName}: {fact}
          </Text>
        ))}
        {lacking.length > NAMED && (
          <Text size="sm" fw={600}>
            And {lacking.length - NAMED} more.
          </Text>
        )}
        <Text size="sm">{bookFound ? whyNot : SELL_ANYWAY}</Text>
      </Stack>
    </Alert>
  );
}
