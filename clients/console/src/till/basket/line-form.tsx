import { Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { FormFooter, labelPer, MoneyInput, TAKES_CODE, useAction } from '../../kit';
import { useTill } from '../till-state';
import { hasSerial, type Line, withLineChanged, withoutLine } from './basket';
import { checkSerial } from './ring-up';

interface LineFormProps {
  line: Line;
  locationId: string;
  canChangePrice: boolean;
  onDone: () => void;
}

export function LineForm({ line, locationId, canChangePrice, onDone }: LineFormProps): ReactNode {
  const till = useTill();
  const { product } = line;
  const form = useForm({
    initialValues: {
      serial: line.serial ?? '',
      lotCode: line.lot?.code ?? '',
      expiresOn: line.lot?.expiresOn ?? '',
      unitPrice: line.unitPrice ?? null,
    },
  });

  async function save(values: typeof form.values): Promise<void> {
    const [serial, code] = [values.serial.trim(), values.lotCode.trim()];
    if (serial) {
      if (hasSerial(withoutLine(till.basket, line.id).lines, product, serial))
        throw new Error('That very unit is in the basket already.');
      await checkSerial(product, serial, locationId);
    }
    const lot = code ? { code, expiresOn: values.expiresOn || undefined } : undefined;
    const change = { serial, lot, unitPrice: values.unitPrice ?? undefined };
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
            autoComplete="off"
            data-autofocus
            {...form.getInputProps('lotCode')}
          />
        )}
        {form.values.lotCode && (
          <TextInput
            type="date"
            label="Expiry date"
            description="Needed only for a lot that was never booked in."
            {...form.getInputProps('expiresOn')}
          />
        )}
        {canChangePrice && (
          <MoneyInput
            label={labelPer('Price', product.pricePer, product.unit)}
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
