import { Button, Input, NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { CountrySelect, type DraftForm, Section, useMoney } from '../../kit';
import { ADDRESS_LABELS } from '../order';
import { addressFields, type OrderDraft } from './order-draft';
import type { Quote } from './use-quote';

export function DeliveryFields({ form, quote }: { form: DraftForm<OrderDraft>; quote?: Quote }): ReactNode {
  const money = useMoney();
  const { shippingAddress, shippingMethodId } = form.values;
  const hasAddress = Object.values(shippingAddress).some(Boolean);
  const methods = (quote?.shippingMethods ?? []).map(({ id, name, fee }) => ({
    value: id,
    label: `${name}, ${money(fee)}`,
  }));
  // A method that no longer fits gives no quote, and must still be there to be changed.
  if (shippingMethodId && !methods.some(({ value }) => value === shippingMethodId))
    methods.push({ value: shippingMethodId, label: 'The one chosen before' });
  const clear = hasAddress && (
    <Button
      variant="default"
      size="compact-sm"
      onClick={() => form.setValues({ shippingAddress: addressFields(null), shippingMethodId: '' })}
    >
      Clear the address
    </Button>
  );
  return (
    <Section title="Delivery" actions={clear}>
      <Text size="xs" c="dimmed">
        Leave the address empty if the order is collected.
      </Text>
      <SimpleGrid cols={2} spacing="xs">
        {Object.entries(ADDRESS_LABELS).map(([name, label]) => {
          const Field = name === 'country' ? CountrySelect : TextInput;
          return <Field key={name} label={label} maxLength={255} {...form.getInputProps(`shippingAddress.${name}`)} />;
        })}
      </SimpleGrid>
      {form.errors.shippingAddress && <Input.Error>{form.errors.shippingAddress}</Input.Error>}
      {methods.length > 0 && (
        <NativeSelect
          label="Shipping method"
          data={[{ value: '', label: hasAddress ? 'The cheapest delivery' : 'None' }, ...methods]}
          {...form.getInputProps('shippingMethodId')}
        />
      )}
    </Section>
  );
}
