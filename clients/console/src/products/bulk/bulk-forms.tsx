import { Button, Group, NativeSelect, NumberInput, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, FormFooter, MoneyInput, QuantityInput, useAction, useAll, useDraftForm, useMoney } from '../../kit';
import { inTreeOrder } from '../category-tree';
import { useTaxClasses } from '../form/product-fields';
import { STATUS_CHOICES } from '../product';
import { type BulkValues, changeProduct, newPrice, NO_CHANGES } from './bulk-changes';
import { countProducts, unlessGone, useBulkRun } from './bulk-run';
import type { Selection } from './selection';

interface BulkFormProps {
  selection: Selection;
  close: () => void;
}

const KEEP = { value: '', label: 'No change' };
const PRICINGS = [
  KEEP,
  { value: 'set', label: 'Set to' },
  { value: 'raise', label: 'Raise by' },
  { value: 'lower', label: 'Lower by' },
];
const NAMED = 5;

/** The selection may reach beyond the rows in view, so each form names it. */
function Names({ selection: { items } }: { selection: Selection }): ReactNode {
  const names = items.slice(0, NAMED).map(({ displayName }) => displayName);
  return (
    <Text size="sm" c="dimmed">
      {names.join('; ')}
      {items.length > NAMED && ` and ${items.length - NAMED} more`}
    </Text>
  );
}

export function BulkEditForm({ selection, close }: BulkFormProps): ReactNode {
  const money = useMoney();
  const categories = inTreeOrder(useAll('/categories', {}).data).map(({ id, path }) => ({ value: id, label: path }));
  const taxClasses = useTaxClasses();
  const form = useDraftForm<BulkValues>(`bulk-edit:${selection.name}`, { initialValues: NO_CHANGES });
  const [run, report] = useBulkRun(selection);
  const [first] = selection.items;
  const shareName = selection.items.every(({ name }) => name === first?.name);
  const action = useAction(
    (values: BulkValues) =>
      run((each) => changeProduct({ ...values, name: shareName ? values.name : '' }, each, selection)),
    { form, success: (count) => `${countProducts(count)} saved`, onSuccess: close },
  );
  const { pricing } = form.values;
  const example = first && newPrice(form.values, first.price);
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <Names selection={selection} />
        <SimpleGrid cols={2}>
          <NativeSelect label="Price" data={PRICINGS} data-autofocus {...form.getInputProps('pricing')} />
          {pricing === '' && <div />}
          {pricing === 'set' && <MoneyInput label="New price" required {...form.getInputProps('price')} />}
          {(pricing === 'raise' || pricing === 'lower') && (
            <NumberInput
              label="Percent"
              required
              allowNegative={false}
              decimalScale={2}
              max={pricing === 'lower' ? 100 : 1000}
              clampBehavior="strict"
              {...form.getInputProps('percent')}
            />
          )}
        </SimpleGrid>
        {first && example !== undefined && (
          <Text size="sm">
            {first.displayName}: {money(first.price)} becomes {money(example)}
          </Text>
        )}
        <SimpleGrid cols={2}>
          <NativeSelect label="Status" data={[KEEP, ...STATUS_CHOICES]} {...form.getInputProps('status')} />
          <NativeSelect label="Tax class" data={[KEEP, ...taxClasses]} {...form.getInputProps('taxClass')} />
          <NativeSelect label="Add to category" data={[KEEP, ...categories]} {...form.getInputProps('addCategoryId')} />
          <NativeSelect
            label="Take out of category"
            data={[KEEP, ...categories]}
            {...form.getInputProps('removeCategoryId')}
          />
          <QuantityInput label="Warn at stock of" placeholder={KEEP.label} {...form.getInputProps('reorderPoint')} />
          {shareName && <TextInput label="Name" placeholder={KEEP.label} {...form.getInputProps('name')} />}
        </SimpleGrid>
        {report}
        <FormFooter action={action} form={form} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}

export function BulkDeleteForm({ selection, close }: BulkFormProps): ReactNode {
  const [run, report] = useBulkRun(selection);
  const action = useAction(() => run(({ id }) => api.delete('/products/{id}', { path: { id } }).catch(unlessGone)), {
    success: (count) => `${countProducts(count)} deleted`,
    onSuccess: close,
  });
  return (
    <Stack>
      <Names selection={selection} />
      <Text size="sm">They leave the catalogue for good. Their orders and the history of their stock are kept.</Text>
      {report}
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={close} data-autofocus>
          Go back
        </Button>
        <Button color="red" loading={action.isPending} onClick={() => action.mutate()}>
          Delete
        </Button>
      </Group>
    </Stack>
  );
}
