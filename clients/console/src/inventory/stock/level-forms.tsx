import { Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, costLabel, formatUnits, FormFooter, MoneyInput, TAKES_CODE, useAction, useDraftForm } from '../../kit';
import type { StockProduct } from '../goods/goods';

type Level = Schemas['LocationStockDto'];

interface LevelFormProps {
  product: StockProduct;
  level: Level;
  close: () => void;
}

async function readAgain(productId: string, level: Level): Promise<Level> {
  const { locations } = await api.get('/products/{id}/inventory', { path: { id: productId } });
  return locations.find(({ locationId }) => locationId === level.locationId) ?? level;
}

export function BinForm({ product: { id }, level, close }: LevelFormProps): ReactNode {
  const { locationId } = level;
  const form = useDraftForm(`bin:${id}:${locationId}`, { initialValues: { bin: level.bin ?? '' } });
  const action = useAction(
    async (bin: string) => {
      form.refuseIfChanged({ bin: (await readAgain(id, level)).bin ?? '' });
      return api.patch('/products/{id}/inventory', { path: { id }, body: { locationId, bin: bin.trim() || null } });
    },
    { form, success: 'Bin saved', onSuccess: close },
  );
  return (
    <form onSubmit={form.onSubmit(({ bin }) => action.mutate(bin))}>
      <Stack>
        <TextInput
          label="Bin"
          description="The shelf or place, such as A-03. Pick lists and counts can go in this order."
          data-autofocus
          {...TAKES_CODE}
          {...form.getInputProps('bin')}
        />
        <FormFooter action={action} form={form} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}

export function CostForm({ product: { id, unit }, level, close }: LevelFormProps): ReactNode {
  const { locationId, costPer, onHand } = level;
  const form = useDraftForm<{ unitCost: number | null; note: string }>(`cost:${id}:${locationId}:${costPer}`, {
    initialValues: { unitCost: level.averageCost, note: '' },
  });
  const action = useAction(
    async ({ unitCost, note }: typeof form.values) => {
      form.refuseIfChanged({ unitCost: (await readAgain(id, level)).averageCost, note: '' });
      return api.post('/inventory/revaluations', {
        body: { productId: id, locationId, unitCost: unitCost ?? 0, costPer, note: note.trim() || null },
      });
    },
    { form, success: 'Cost corrected', onSuccess: close },
  );
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <Text size="sm">
          This sets the cost of the {formatUnits(onHand, unit)} on hand here. What has been sold keeps the cost that it
          had.
        </Text>
        <MoneyInput label={costLabel(costPer, unit)} required data-autofocus {...form.getInputProps('unitCost')} />
        <TextInput label="Note" {...form.getInputProps('note')} />
        <FormFooter action={action} form={form} label="Correct the cost" onCancel={close} />
      </Stack>
    </form>
  );
}
