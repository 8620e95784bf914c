import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { ScanField } from '../../kit';
import type { FieldsProps } from '../form/product-values';
import type { Entry, NewValues } from './new-values';
import { SingleRow, VariantRow } from './row-fields';
import { type Row, wanted } from './rows';

type CodeField = 'barcode' | 'serials';

function inputOf(field: CodeField, { key }: Row): HTMLElement | null {
  return document.querySelector(`[data-${field}-of="${CSS.escape(key)}"]`);
}

/** The rows, which take scans: each fills a barcode and moves on to the next that is empty. */
export function RowList({ form, rows }: FieldsProps<NewValues> & { rows: Row[] }): ReactNode {
  const open = wanted(rows);
  const focused = (field: CodeField): Row | undefined =>
    open.find((row) => inputOf(field, row) === document.activeElement);

  function change(row: Row, changes: Partial<Entry>): void {
    form.setValues({ entries: { ...form.values.entries, [row.key]: { ...row.entry, ...changes } } });
  }

  function moveOn(from: Row): void {
    const next = open.slice(open.indexOf(from) + 1).find(({ entry }) => !entry.barcode);
    // Were the focus to stay in the last barcode, one scan too many would replace it.
    if (next) inputOf('barcode', next)?.focus();
    else inputOf('barcode', from)?.blur();
  }

  function takeSerial(row: Row, code: string): string {
    if (row.serials.includes(code)) throw new Error('This serial number is in the list already.');
    flushSync(() => change(row, { serials: [...row.serials, code, ''].join('\n') }));
    return `${code} is serial number ${row.serials.length + 1}`;
  }

  function takeBarcode(code: string): string {
    const row = focused('barcode') ?? open.find(({ entry }) => !entry.barcode);
    if (!row) throw new Error('No barcode is empty. Click the field that it is meant for, and scan again.');
    const twin = open.find((other) => other !== row && other.entry.barcode === code);
    if (twin) throw new Error(`${twin.label} has this barcode already. If they share it, type it in.`);
    // The next scan may be waiting, and must see this one.
    flushSync(() => change(row, { barcode: code }));
    moveOn(row);
    return `${code} is the barcode${row.label && ` of ${row.label}`}`;
  }

  function take(code: string): string {
    const row = focused('serials');
    return row ? takeSerial(row, code) : takeBarcode(code);
  }

  return (
    <Stack gap="xs">
      <ScanField
        name="new-product"
        autoFocus={false}
        description="Scan at any time. Each scan fills the next empty barcode, or the one that you have clicked."
        onScan={take}
      />
      {rows.map((row) => {
        const props = {
          form,
          row,
          onChange: (changes: Partial<Entry>) => change(row, changes),
          onDone: () => moveOn(row),
        };
        return row.label ? (
          <VariantRow key={row.key} showsLabels={row === open[0]} {...props} />
        ) : (
          <SingleRow key={row.key} {...props} />
        );
      })}
    </Stack>
  );
}
