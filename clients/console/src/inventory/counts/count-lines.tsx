import { Badge, Checkbox, SegmentedControl } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  type Column,
  formatChange,
  formatUnits,
  humanise,
  PagedTable,
  Section,
  usePage,
  useSearchParam,
} from '../../kit';
import { StockLink } from '../links';
import { CountedInput, FoundButton } from './counted-input';

type Line = Schemas['CountLineDto'];

const FILTERS = ['all', 'uncounted', 'differing'] as const;

function Difference({ difference, movedWhileScanning, unit }: Line): ReactNode {
  return (
    <>
      {difference ? (
        <Badge color={difference < 0 ? 'red' : 'yellow'}>{formatChange(difference, unit)}</Badge>
      ) : (
        formatChange(difference, unit)
      )}
      {movedWhileScanning && (
        <div>
          <Badge color="yellow">Moved: recount</Badge>
        </div>
      )}
    </>
  );
}

/** A phone cuts this short, so what leads to the shelf comes first. */
function detailOf({ sku, lot, serial, bin }: Line): string {
  return [bin && `Bin ${bin}`, lot && `Lot ${lot.code}`, serial ?? sku].filter(Boolean).join(' · ');
}

export function lineColumns(
  counted: (line: Line) => ReactNode = (line) => formatUnits(line.counted, line.unit),
): Column<Line>[] {
  return [
    {
      header: 'Product',
      cell: (line) => <StockLink {...line} sku={detailOf(line)} />,
    },
    { header: 'Expected', numeric: true, secondary: true, cell: (line) => formatUnits(line.expected, line.unit) },
    { header: 'Counted', numeric: true, cell: counted },
    { header: 'Difference', numeric: true, cell: (line) => <Difference {...line} /> },
  ];
}

export function CountLines({ count, onEnter }: { count: Schemas['CountDto']; onEnter: () => void }): ReactNode {
  const [filter, setFilter] = useState<(typeof FILTERS)[number]>('all');
  const [sort, setSort] = useSearchParam('sort');
  const lines = usePage('/stock-counts/{id}/lines', {
    path: { id: count.id },
    query: { sort: sort === 'bin' ? sort : 'name', limit: 50, only: filter === 'all' ? undefined : filter },
  });
  return (
    <Section
      title="Lines"
      actions={
        <>
          <Checkbox
            label="By bin"
            checked={sort === 'bin'}
            onChange={({ target }) => setSort(target.checked ? 'bin' : null)}
          />
          <SegmentedControl
            aria-label="Lines to show"
            size="xs"
            value={filter}
            onChange={setFilter}
            data={FILTERS.map((value) => ({ value, label: humanise(value) }))}
          />
        </>
      }
    >
      <PagedTable
        label="Lines of the sheet"
        query={lines}
        empty="No such lines."
        columns={lineColumns(
          count.status === 'open'
            ? (line) =>
                line.serial ? (
                  <FoundButton countId={count.id} line={line} serial={line.serial} />
                ) : (
                  <CountedInput countId={count.id} line={line} onEnter={onEnter} />
                )
            : undefined,
        )}
      />
    </Section>
  );
}
