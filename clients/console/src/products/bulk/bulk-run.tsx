import { Alert, List, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { formatNumber, isNotFound, isOutage } from '../../kit';
import type { Selected, Selection } from './selection';

interface Failure {
  product: Selected;
  message: string;
}

export function countProducts(count: number): string {
  return count === 1 ? '1 product' : `${formatNumber(count)} products`;
}

/**
 * Gives a function that does something to each selected product, and what to show of it. Each that is done leaves the
 * selection, so that only those which failed are tried again. If any did, the function throws.
 */
export function useBulkRun(
  selection: Selection,
): [(work: (product: Selected) => Promise<void>) => Promise<number>, ReactNode] {
  const [failures, setFailures] = useState<Failure[]>([]);
  const [progress, setProgress] = useState('');

  async function run(work: (product: Selected) => Promise<void>): Promise<number> {
    const { items } = selection;
    let done = 0;
    setFailures([]);
    for (const [index, product] of items.entries()) {
      setProgress(`${formatNumber(index + 1)} of ${formatNumber(items.length)}…`);
      try {
        await work(product);
        selection.remove([product.id]);
        done += 1;
      } catch (error) {
        setFailures((old) => [...old, { product, message: (error as Error).message }]);
        if (isOutage(error)) break;
      }
    }
    setProgress('');
    if (done === items.length) return done;
    throw new Error(`${done} of ${countProducts(items.length)} done. The rest are still selected.`);
  }

  const report = (
    <>
      {progress && <Text size="sm">{progress}</Text>}
      {failures.length > 0 && (
        <Alert color="red" title="These failed">
          <List size="sm">
            {failures.map(({ product, message }) => (
              <List.Item key={product.id}>
                <b>{product.displayName}</b>: {message}
              </List.Item>
            ))}
          </List>
        </Alert>
      )}
    </>
  );
  return [run, report];
}

/** What was to be removed may be gone already. */
export function unlessGone(error: unknown): void {
  if (!isNotFound(error)) throw error;
}
