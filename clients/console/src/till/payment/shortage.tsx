import { Alert, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatNumber } from '../../kit';
import type { Line } from '../basket/basket';
import type { Refusal } from './use-sending';

interface Short {
  sku: string;
  requested: number;
  available: number;
}

export function Shortage({ refusal: { error, attempt }, lines }: { refusal: Refusal; lines: Line[] }): ReactNode {
  const productOf = (sku: string): Line['product'] | undefined =>
    lines.find(({ product }) => product.sku === sku)?.product;
  const shorts = error.details?.lines as Short[];
  const hasLots = shorts.some(({ sku }) => productOf(sku)?.tracksLots);
  const whyNot = hasLots
    ? 'It needs the lot on its label, which you can type under Edit in the basket. If it has one, that lot cannot be sold or an order is waiting for it.'
    : 'An order holds it or is waiting for it, so the one in hand may be promised to someone else. Take it out of the basket, or have the shelf counted.';
  return (
    <Alert color="yellow" title={attempt.body.bookFound ? 'This cannot be sold yet' : 'Is it in the customer’s hand?'}>
      <Stack gap={4}>
        {shorts.map(({ sku, requested, available }) => (
          <Text key={sku} size="sm" fw={600}>
            {productOf(sku)?.displayName ?? sku}: stock shows{' '}
            {available > 0 ? `only ${formatNumber(available)}` : 'none'}, and the basket has {formatNumber(requested)}.
          </Text>
        ))}
        <Text size="sm">
          {attempt.body.bookFound
            ? whyNot
            : 'If so, the count was wrong. Sell it anyway, and what is missing is booked as found, in your name.'}
        </Text>
      </Stack>
    </Alert>
  );
}
