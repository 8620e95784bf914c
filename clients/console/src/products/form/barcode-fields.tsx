import { Button, CloseButton, Group, Stack, TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { QuantityInput, TAKES_CODE, usePage } from '../../kit';
import type { FieldsProps } from './product-values';

interface BarcodeInputProps extends Omit<TextInputProps, 'value'> {
  value?: string;
  productId?: string;
}

/** Products may share a barcode, but a scan then cannot tell them apart, so this warns. */
export function BarcodeInput({ productId, value = '', ...input }: BarcodeInputProps): ReactNode {
  const [barcode] = useDebouncedValue(value.trim(), 300);
  const owners = usePage('/products', { query: { barcode, limit: 2 } }, { enabled: barcode !== '' });
  const other = owners.isPlaceholderData ? undefined : owners.data?.items.find(({ id }) => id !== productId);
  return (
    <TextInput
      label="Barcode"
      autoComplete="off"
      maxLength={100}
      description={other && `${other.displayName} has this barcode too.`}
      descriptionProps={{ c: 'var(--mantine-color-error)', role: 'status' }}
      inputWrapperOrder={['label', 'input', 'description', 'error']}
      value={value}
      {...input}
    />
  );
}

export function FurtherBarcodes({ form }: FieldsProps): ReactNode {
  const { barcodes } = form.values;
  return (
    <Stack gap="xs">
      {barcodes.map(({ code }, index) => (
        <Group key={index} gap="xs" wrap="nowrap" align="flex-start">
          <TextInput
            label={`Further barcode ${index + 1}`}
            required
            autoFocus={code === ''}
            flex={1}
            {...TAKES_CODE}
            {...form.getInputProps(`barcodes.${index}.code`)}
          />
          <QuantityInput
            label="Stands for"
            rightSection={form.values.unit === 'each' ? 'pcs' : form.values.unit}
            rightSectionWidth={44}
            required
            min={1}
            w={110}
            {...form.getInputProps(`barcodes.${index}.quantity`)}
          />
          <CloseButton
            mt={28}
            aria-label={`Remove further barcode ${index + 1}`}
            onClick={() => form.setValues({ barcodes: barcodes.toSpliced(index, 1) })}
          />
        </Group>
      ))}
      <Button
        variant="default"
        size="xs"
        me="auto"
        onClick={() => form.setValues({ barcodes: [...barcodes, { code: '', quantity: 1 }] })}
      >
        Add another barcode or a case code
      </Button>
    </Stack>
  );
}
