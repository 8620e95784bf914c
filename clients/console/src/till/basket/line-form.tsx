import { Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { FormFooter, labelPer, MoneyInput, TAKES_CODE, useAction } from '../../kit';
import type { Till } from '../till-state';
import { hasSerial, type Line, withLineChanged, withoutLine } from './basket';
import { refuseIfSold } from './ring-up';

interface LineFormProps {
  till: Till;
  line: Line;
  canChangePrice: boolean;
  onDone: () => void;
}

export function LineForm({ till, line, canChangePrice, onDone }: LineFormProps): ReactNode {
  const { product } = line;
  const form = useForm({
    initialValues: { serial: line.serial ?? '', lotCode: line.lot?.code ?? '', unitPrice: line.unitPrice ?? null },
  });

  async function save(values: typeof form.values): Promise<void> {
    const [serial, code] = [values.serial.trim(), values.lotCode.trim()];
    if (serial) {
      if (hasSerial(withoutLine(till.basket, line.id).lines, product, serial))
        throw new Error('That very unit is in the basket already.');
      await refuseIfSold(product, serial);
    }
    const lot = code === line.lot?.code ? line.lot : { code };
    const change = { serial, lot: code ? lot : undefined, unitPrice: values.unitPrice ?? undefined };
    till.edit((basket) => withLineChanged(basket, line.id, change));
  }

  const saving = useAction(save, { form, onSuccess: onDone });
  return (
    <form onSubmit={form.onSubmit((values) => saving.mutate(values))}>
      <Stack>
        {product.tracksSerials && (
          <TextInput label="Serial number" data-autofocus {...TAKES_CODE} {...form.getInputProps('serial')} />
        )}
        {product.tracksLots && (
          <TextInput
            label="Lot"
            description="Left empty, it is the lot that expires first."
            data-autofocus
            {...TAKES_CODE}
            {...form.getInputProps('lotCode')}
          />
        )}
        {canChangePrice && (
          <MoneyInput
            label={labelPer('Price', product.pricePer)}
            description="For this sale only. Left empty, it is the usual price."
            data-autofocus
            {...form.getInputProps('unitPrice')}
          />
        )}
        <FormFooter action={saving} label="Save" onCancel={onDone} />
      </Stack>
    </form>
  );
}
