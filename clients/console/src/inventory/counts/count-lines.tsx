import { Badge, SegmentedControl } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  checkQuantity,
  type Column,
  formatNumber,
  humanise,
  PagedTable,
  type Quantity,
  QuantityInput,
  Section,
  useAction,
  usePage,
} from '../../kit';
import { StockLink } from '../links';
import { formatChange } from '../stock/format-change';

type Line = Schemas['CountLineDto'];

const FILTERS = ['all', 'uncounted', 'differing'] as const;

/** Saves when the focus leaves it, so Tab goes down the sheet and Enter goes back to the scanner. */
function CountedInput({ countId, line, onEnter }: { countId: string; line: Line; onEnter: () => void }): ReactNode {
  const [typed, setTyped] = useState<Quantity>();
  const saving = useAction((quantity: number) =>
    api.post('/stock-counts/{id}/entries', {
      path: { id: countId },
      body: { entries: [{ productId: line.productId, quantity, lot: line.lot ? { code: line.lot.code } : undefined }] },
    }),
  );
  const [saved, setSaved] = useState(line.countedAt);
  if (saved !== line.countedAt) {
    setSaved(line.countedAt);
    setTyped(undefined);
  }
  const isFilled = typed !== undefined && typed !== '';
  const problem = isFilled ? checkQuantity(typed) : null;
  return (
    <QuantityInput
      aria-label={`Counted ${line.displayName}${line.lot ? `, lot ${line.lot.code}` : ''}`}
      w={72}
      ml="auto"
      size="xs"
      styles={{ error: { whiteSpace: 'normal' } }}
      value={typed ?? line.counted ?? ''}
      error={problem ?? (saving.isError && 'Not saved')}
      onValueChange={({ value }, { event }) => event && setTyped(value)}
      onKeyDown={({ key }) => key === 'Enter' && onEnter()}
      onBlur={() => {
        if (!isFilled) setTyped(undefined);
        else if (!problem) saving.mutate(Number(typed));
      }}
    />
  );
}

function Difference({ difference, movedWhileScanning }: Line): ReactNode {
  return (
    <>
      {difference ? (
        <Badge color={difference < 0 ? 'red' : 'yellow'}>{formatChange(difference)}</Badge>
      ) : (
        formatChange(difference)
      )}
      {movedWhileScanning && (
        <div>
          <Badge color="yellow">Moved: recount</Badge>
        </div>
      )}
    </>
  );
}

export function lineColumns(counted: (line: Line) => ReactNode = (line) => formatNumber(line.counted)): Column<Line>[] {
  return [
    {
      header: 'Product',
      cell: (line) => <StockLink {...line} sku={line.lot ? `${line.sku} · lot ${line.lot.code}` : line.sku} />,
    },
    { header: 'Expected', numeric: true, secondary: true, cell: (line) => formatNumber(line.expected) },
    { header: 'Counted', numeric: true, cell: counted },
    { header: 'Difference', numeric: true, cell: (line) => <Difference {...line} /> },
  ];
}

export function CountLines({ count, onEnter }: { count: Schemas['CountDto']; onEnter: () => void }): ReactNode {
  const [filter, setFilter] = useState<(typeof FILTERS)[number]>('all');
  const lines = usePage('/stock-counts/{id}/lines', {
    path: { id: count.id },
    query: { sort: 'name', limit: 50, only: filter === 'all' ? undefined : filter },
  });
  return (
    <Section
      title="Lines"
      actions={
        <SegmentedControl
          aria-label="Lines to show"
          size="xs"
          value={filter}
          onChange={setFilter}
          data={FILTERS.map((value) => ({ value, label: humanise(value) }))}
        />
      }
    >
      <PagedTable
        label="Lines of the sheet"
        query={lines}
        empty="No such lines."
        columns={lineColumns(
          count.status === 'open'
            ? (line) => <CountedInput countId={count.id} line={line} onEnter={onEnter} />
            : undefined,
        )}
      />
    </Section>
  );
}
