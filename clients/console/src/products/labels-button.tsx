import { NativeSelect, NumberInput, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, DialogButton, DOWNLOAD, FormFooter, saveFile, useAction } from '../kit';

const MAX_PRODUCTS = 200;
const PAPERS = [
  { value: 'a4', label: 'A4, 24 labels (Avery L7159)' },
  { value: 'letter', label: 'Letter, 30 labels (Avery 5160)' },
];

function LabelsForm({ productIds, close }: { productIds: string[]; close: () => void }): ReactNode {
  const form = useForm<{ copies: number; paper: 'a4' | 'letter'; skip: number }>({
    initialValues: { copies: 1, paper: 'a4', skip: 0 },
  });
  const action = useAction(
    async (values: typeof form.values) =>
      saveFile(await api.download('/labels', { ...DOWNLOAD, query: { ...values, product_ids: productIds } })),
    { form, onSuccess: close },
  );
  if (productIds.length > MAX_PRODUCTS) return <Text size="sm">Select at most {MAX_PRODUCTS} products at a time.</Text>;
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <NumberInput
          label="Copies of each"
          required
          min={1}
          allowDecimal={false}
          data-autofocus
          {...form.getInputProps('copies')}
        />
        <NativeSelect
          label="Sheet"
          description="Print it at actual size."
          data={PAPERS}
          {...form.getInputProps('paper')}
        />
        <NumberInput
          label="Labels already used on the first sheet"
          required
          min={0}
          allowDecimal={false}
          {...form.getInputProps('skip')}
        />
        <FormFooter action={action} label="Download PDF" onCancel={close} />
      </Stack>
    </form>
  );
}

export function LabelsButton({ productIds, size }: { productIds: string[]; size?: string }): ReactNode {
  return (
    <DialogButton label="Labels" title="Print labels" size={size}>
      {(close) => <LabelsForm productIds={productIds} close={close} />}
    </DialogButton>
  );
}
