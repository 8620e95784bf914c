import './row-fields.css';
import { Checkbox, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { MoneyInput, QuantityInput, useMoney } from '../../kit';
import { BarcodeInput } from '../form/barcode-fields';
import { quantityLabel } from '../form/measures';
import type { FieldsProps } from '../form/product-values';
import type { Entry, NewValues } from './new-values';
import { errorKey, type Row } from './rows';

interface RowProps extends FieldsProps<NewValues> {
  row: Row;
  onChange: (changes: Partial<Entry>) => void;
  /** Enter was pressed in the barcode. */
  onDone: () => void;
}

function Stock({ form: { values, errors }, row, onChange }: RowProps): ReactNode {
  if (values.tracking === 'serials') {
    return (
      <Textarea
        label="Serial numbers"
        placeholder="One on each line"
        autosize
        data-serials-of={row.key}
        value={row.entry.serials}
        onChange={({ target }) => onChange({ serials: target.value })}
      />
    );
  }
  const isTracked = values.tracking !== 'none';
  return (
    <QuantityInput
      label={quantityLabel('Stock', values)}
      placeholder={isTracked ? '0' : 'Not tracked'}
      disabled={!isTracked}
      value={isTracked ? row.entry.stock : ''}
      error={errors[errorKey(row, 'stock')]}
      onChange={(stock) => onChange({ stock })}
    />
  );
}

function Barcode({ row, onChange, onDone }: RowProps): ReactNode {
  return (
    <BarcodeInput
      data-barcode-of={row.key}
      value={row.entry.barcode}
      onChange={({ target }) => onChange({ barcode: target.value })}
      onKeyDown={({ key }) => key === 'Enter' && onDone()}
    />
  );
}

export function SingleRow(props: RowProps): ReactNode {
  return (
    <SimpleGrid cols={2}>
      <Stock {...props} />
      <Barcode {...props} />
    </SimpleGrid>
  );
}

export function VariantRow({ showsLabels, ...props }: RowProps & { showsLabels: boolean }): ReactNode {
  const money = useMoney();
  const { form, row, onChange } = props;
  const { entry } = row;
  return (
    <div role="group" aria-label={row.label} className="variant-row" data-heads={showsLabels || undefined}>
      <Checkbox
        label={row.label}
        fw={600}
        checked={entry.isWanted}
        onChange={({ target }) => onChange({ isWanted: target.checked })}
      />
      {entry.isWanted && (
        <>
          <MoneyInput
            label="Price"
            placeholder={money(form.values.price)}
            value={entry.price}
            onChange={(price) => onChange({ price })}
          />
          <MoneyInput
            label="Cost"
            placeholder={money(form.values.cost)}
            disabled={form.values.tracking === 'none'}
            value={entry.cost}
            onChange={(cost) => onChange({ cost })}
          />
          <Stock {...props} />
          <TextInput
            label="SKU"
            placeholder={row.sku}
            maxLength={100}
            value={entry.sku}
            onChange={({ target }) => onChange({ sku: target.value })}
          />
          <Barcode {...props} />
        </>
      )}
    </div>
  );
}
