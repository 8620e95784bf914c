import { type BoxProps, Group, Pagination, Table, Text, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatNumber } from './format';
import { Empty, Loaded } from './loaded';
import type { PagedQuery } from './queries';

export interface Column<Row> {
  header: string;
  /** Shown in place of the header, such as a checkbox for all rows. */
  head?: ReactNode;
  cell: (row: Row) => ReactNode;
  /** Aligned to the end. */
  numeric?: boolean;
  /** Left out on a phone. */
  secondary?: boolean;
  /** For a column of buttons or pictures: the header is for screen readers only. */
  quiet?: boolean;
  width?: number | string;
}

interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  empty: ReactNode;
}

function cellProps<Row>({ numeric, secondary }: Column<Row>): Pick<BoxProps, 'ta' | 'visibleFrom' | 'style'> {
  return {
    ta: numeric ? 'right' : undefined,
    visibleFrom: secondary ? 'sm' : undefined,
    style: numeric ? { whiteSpace: 'nowrap' } : undefined,
  };
}

function keyOf(row: unknown, index: number): string | number {
  return (row as { id?: string }).id ?? index;
}

export function RowsTable<Row>({ label, columns, rows, empty }: TableProps<Row> & { rows: Row[] }): ReactNode {
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  return (
    <div role="group" aria-label={label} tabIndex={0} style={{ overflowX: 'auto', position: 'relative' }}>
      <Table className="rows-table" aria-label={label} highlightOnHover verticalSpacing="xs">
        <Table.Thead>
          <Table.Tr>
            {columns.map((column) => (
              <Table.Th key={column.header} c="dimmed" fw={600} fz="xs" w={column.width} {...cellProps(column)}>
                {column.head ?? (column.quiet ? <VisuallyHidden>{column.header}</VisuallyHidden> : column.header)}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row, index) => (
            <Table.Tr key={keyOf(row, index)}>
              {columns.map((column) => (
                <Table.Td key={column.header} {...cellProps(column)}>
                  {column.cell(row)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

export function PagedTable<Row>({ query, ...table }: TableProps<Row> & { query: PagedQuery<Row> }): ReactNode {
  return (
    <Loaded query={query}>
      {({ items, pagination: { page, limit, total } }) => (
        <>
          <RowsTable {...table} rows={items} />
          {(total > limit || page > 1) && (
            <Group justify="space-between">
              <Text size="sm" c="dimmed">
                {formatNumber(total)} in all
              </Text>
              <Pagination
                size="sm"
                total={Math.ceil(total / limit)}
                value={page}
                onChange={query.setPage}
                getControlProps={(control) => ({ 'aria-label': `Go to the ${control} page` })}
              />
            </Group>
          )}
        </>
      )}
    </Loaded>
  );
}
