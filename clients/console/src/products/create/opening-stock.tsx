import { Alert, Checkbox, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { LocationSelect } from '../../kit';
import type { FieldsProps } from '../form/product-values';
import type { NewValues } from './new-values';
import { type Row, wanted, withoutCost } from './rows';

function NoCostWarning({ form, rows }: FieldsProps<NewValues> & { rows: Row[] }): ReactNode {
  const names = rows.map(({ label }) => label).join('; ');
  return (
    <Alert color="yellow" title={`The stock${names && ` of ${names}`} has no cost`}>
      <Stack gap="xs">
        <Text size="sm">It would be worth nothing in your books, and all that it sells for would show as profit.</Text>
        <Checkbox
          label="Take it in at no cost"
          checked={form.values.acceptsNoCost}
          error={form.errors.acceptsNoCost}
          onChange={({ target }) => form.setValues({ acceptsNoCost: target.checked })}
        />
      </Stack>
    </Alert>
  );
}

/** What holds for the stock of all rows. */
export function OpeningStock({ form, rows }: FieldsProps<NewValues> & { rows: Row[] }): ReactNode {
  const { tracking } = form.values;
  if (tracking === 'none') return null;
  if (wanted(rows).every(({ quantity }) => quantity === 0)) {
    return (
      wanted(rows).some(({ cost }) => cost !== null) && (
        <Text size="sm" c="dimmed">
          A cost is kept only with stock. Without any, you give it when the first delivery comes in.
        </Text>
      )
    );
  }
  const free = withoutCost(rows);
  return (
    <>
      <SimpleGrid cols={{ base: 2, sm: 3 }} className="opening-stock">
        <LocationSelect label="The stock is at" {...form.getInputProps('locationId')} />
        {tracking === 'lots' && (
          <>
            <TextInput label="Lot" required {...form.getInputProps('lotCode')} />
            <TextInput label="Expires on" type="date" {...form.getInputProps('expiresOn')} />
          </>
        )}
      </SimpleGrid>
      {free.length > 0 && <NoCostWarning form={form} rows={free} />}
    </>
  );
}
