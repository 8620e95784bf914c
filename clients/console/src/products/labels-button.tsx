import { NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, DialogButton, DOWNLOAD, FormFooter, QuantityInput, saveFile, useAction, useDraft } from '../kit';

interface Printer {
  paper: 'a4' | 'letter' | 'roll';
  width_mm: number;
  height_mm: number;
  dpi: string;
}

const MAX_PRODUCTS = 200;
const USUAL_PRINTER: Printer = { paper: 'a4', width_mm: 57, height_mm: 32, dpi: '203' };
const PAPERS = [
  { value: 'a4', label: 'A4 sheet, 24 labels (Avery L7159)' },
  { value: 'letter', label: 'Letter sheet, 30 labels (Avery 5160)' },
  { value: 'roll', label: 'Roll, for a label printer' },
];

function LabelsForm({ productIds, close }: { productIds: string[]; close: () => void }): ReactNode {
  const [lastPrinter, keepPrinter] = useDraft('label-printer', USUAL_PRINTER);
  const form = useForm({ initialValues: { ...lastPrinter, copies: 1, skip: 0 } });

  async function print({ copies, skip, ...printer }: typeof form.values): Promise<void> {
    const { paper, dpi } = printer;
    const layout = paper === 'roll' ? { ...printer, dpi: Number(dpi) } : { paper, skip };
    saveFile(await api.download('/labels', { ...DOWNLOAD, query: { ...layout, copies, product_ids: productIds } }));
    keepPrinter(printer);
  }

  const action = useAction(print, { form, onSuccess: close });
  if (productIds.length > MAX_PRODUCTS) return <Text size="sm">Select at most {MAX_PRODUCTS} products at a time.</Text>;
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <QuantityInput label="Copies of each" required min={1} data-autofocus {...form.getInputProps('copies')} />
        <NativeSelect
          label="Paper"
          description="Print it at actual size."
          data={PAPERS}
          {...form.getInputProps('paper')}
        />
        {form.values.paper === 'roll' ? (
          <SimpleGrid cols={3} spacing="xs">
            <QuantityInput label="Width (mm)" required {...form.getInputProps('width_mm')} />
            <QuantityInput label="Height (mm)" required {...form.getInputProps('height_mm')} />
            <NativeSelect label="Printer's dpi" data={['203', '300', '600']} {...form.getInputProps('dpi')} />
          </SimpleGrid>
        ) : (
          <QuantityInput label="Labels already used on the first sheet" required {...form.getInputProps('skip')} />
        )}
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
