import { lazy, type ReactNode, Suspense } from 'react';
import type { Page, Schemas } from 'smart-shelf-sdk';
import { dateIn, daysAgo, formatNumber, Loaded, Loading, usePage, useStore } from '../../kit';

const TrendChart = lazy(() => import('../../kit/trend-chart'));

const DAYS = 60;

/** Walks back from today's level, for as far as the entries reach. */
function closingLevels(
  onHand: number,
  { items, pagination }: Page<Schemas['MovementDto']>,
  timeZone: string,
): { date: string; value: number }[] {
  const changes = new Map<string, number>();
  for (const { createdAt, quantity } of items) {
    const date = dateIn(timeZone, new Date(createdAt));
    changes.set(date, (changes.get(date) ?? 0) + quantity);
  }
  const oldestKnown = pagination.hasNext ? [...changes.keys()].at(-1) : undefined;
  const days = [];
  for (let back = 0, value = onHand; back < DAYS; back++) {
    const date = daysAgo(timeZone, back);
    days.unshift({ date, value });
    if (date === oldestKnown) break;
    value -= changes.get(date) ?? 0;
  }
  return days;
}

export function LevelChart({
  productId,
  locationId,
  onHand,
}: {
  productId: string;
  locationId?: string;
  onHand: number;
}): ReactNode {
  const { timeZone } = useStore();
  const movements = usePage('/inventory/movements', {
    query: { product_id: productId, location_id: locationId, limit: 100 },
  });
  return (
    <Loaded query={movements}>
      {(page) => (
        <Suspense fallback={<Loading rows={6} />}>
          <TrendChart label="On hand" stepped days={closingLevels(onHand, page, timeZone)} format={formatNumber} />
        </Suspense>
      )}
    </Loaded>
  );
}
