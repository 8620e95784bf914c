import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { newId } from '../../kit';
import { emptyRow, type GoodsRow, withRow } from '../goods/goods';
import { GoodsCard, type GoodsProps } from '../goods/goods-fields';

interface LineCardsProps extends Pick<GoodsProps, 'label' | 'isLotOptional'> {
  line: Schemas['PurchaseLineDto'];
  detail: ReactNode;
  /** Of all lines. */
  rows: GoodsRow[];
  setRows: (change: (rows: GoodsRow[]) => GoodsRow[]) => void;
  /** Further fields of a row that has units. */
  children?: (row: GoodsRow) => ReactNode;
}

/** The goods of one line of a purchase order, with a card for each lot. */
export function LineCards({ line, rows, setRows, children, ...card }: LineCardsProps): ReactNode {
  const own = rows.filter(({ itemId }) => itemId === line.id);
  const shown = own.length > 0 ? own : [emptyRow(line.id, line.id)];
  return shown.map((row) => (
    <GoodsCard
      key={row.id}
      {...card}
      name={line.name}
      productId={line.productId}
      tracking={line}
      goods={row}
      onChange={(change) =>
        setRows((all) => {
          const now = all.find(({ id }) => id === row.id) ?? row;
          return withRow(all, { ...now, ...change(now) });
        })
      }
    >
      {children?.(row)}
      {line.tracksLots && row === shown.at(-1) && (
        <Button
          variant="default"
          size="xs"
          mr="auto"
          onClick={() => setRows((all) => [...all, emptyRow(line.id, newId())])}
        >
          Another lot
        </Button>
      )}
    </GoodsCard>
  ));
}
