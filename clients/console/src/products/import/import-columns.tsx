import { Button, NativeSelect, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { NOTHING, Section, useMoney } from '../../kit';
import { IMPORT_KINDS } from './import-kinds';
import type { Import, ImportRequest } from './import-request';

/** The server finds WooCommerce's type column by itself, and no mapping can name it. */
const PRODUCT_TYPE = { value: 'type', label: 'Product type', disabled: true };

interface ImportColumnsProps {
  result: Import;
  mapping: ImportRequest['mapping'];
  onChange: (mapping: ImportRequest['mapping']) => void;
}

/** The first rows of the file, beneath what each column was read as. Of customers, the server keeps no rows. */
export function ImportColumns({
  result: { kind, columns, preview },
  mapping,
  onChange,
}: ImportColumnsProps): ReactNode {
  const money = useMoney();
  if (columns.length === 0) return null;
  const fields = Object.entries({ '': 'Ignore', ...IMPORT_KINDS[kind].fields }).map(([value, label]) => ({
    value,
    label,
  }));

  function assign(column: string, field: string | null): void {
    const others = [...mapping].map(([header, taken]) => [header, taken === field ? null : taken] as const);
    onChange(new Map([...others, [column, field]]));
  }

  function amountRead(values: object | null, field: string | null | undefined): string | undefined {
    const amount: unknown = values && (field === 'price' || field === 'unitCost') && Reflect.get(values, field);
    return typeof amount === 'number' ? money(amount) : undefined;
  }

  const reset = (
    <Button variant="default" size="xs" onClick={() => onChange(new Map())}>
      Undo my corrections
    </Button>
  );
  return (
    <Section title={preview.length > 0 ? 'Columns and first rows' : 'Columns'} actions={mapping.size > 0 && reset}>
      <div role="group" aria-label="First rows" tabIndex={0} style={{ overflowX: 'auto' }}>
        <Table>
          <Table.Thead>
            <Table.Tr>
              {preview.length > 0 && (
                <Table.Th c="dimmed" fz="xs" w={50}>
                  Row
                </Table.Th>
              )}
              {columns.map(({ column, field }, index) => (
                <Table.Th key={index} miw={140} fw={400} style={{ verticalAlign: 'bottom' }}>
                  <NativeSelect
                    size="xs"
                    label={column || 'No header'}
                    disabled={!column}
                    data={field === 'type' ? [...fields, PRODUCT_TYPE] : fields}
                    value={(mapping.has(column) ? mapping.get(column) : field) ?? ''}
                    onChange={({ target }) => assign(column, target.value || null)}
                  />
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {preview.map(({ row, cells, values }) => (
              <Table.Tr key={row}>
                <Table.Td c="dimmed">{row}</Table.Td>
                {columns.map(({ field }, index) => (
                  <Table.Td key={index}>
                    <Text size="sm" truncate maw={260} c={field ? undefined : 'dimmed'}>
                      {cells[index] || NOTHING}
                      {amountRead(values, field) && ` → ${amountRead(values, field)}`}
                    </Text>
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </div>
    </Section>
  );
}
