import { Grid, Input, SimpleGrid, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, FormFooter, LocationSelect, MoneyInput, Page, Section, useAction } from '../kit';
import { DraftLines } from './draft-lines';
import { DraftTotals } from './draft-totals';
import { ADDRESS_LABELS, BACK_TO_ORDERS } from './order';
import { bodyOf, type OrderDraft, shortagesIn, subtotalOf } from './order-draft';

export function NewOrderPage(): ReactNode {
  const { hasRole } = useAuth();
  const navigate = useNavigate();
  const form = useForm<OrderDraft>({
    initialValues: {
      lines: [],
      locationId: null,
      expiresAt: '',
      discount: null,
      shippingFee: null,
      shippingAddress: Object.fromEntries(Object.keys(ADDRESS_LABELS).map((name) => [name, ''])),
      note: '',
    },
    validate: (draft) => ({
      lines: draft.lines.length === 0 ? 'Add at least one product' : null,
      discount: (draft.discount ?? 0) > subtotalOf(draft) ? 'More than the subtotal' : null,
    }),
  });
  const action = useAction((draft: OrderDraft) => api.post('/orders', { body: bodyOf(draft) }), {
    form,
    onSuccess: ({ id }) => void navigate(`/orders/${id}`, { replace: true }),
  });
  const place = (draft: OrderDraft): void =>
    action.mutate(draft, {
      onError: (error) => form.setErrors((errors) => ({ ...errors, ...shortagesIn(error, draft) })),
    });

  return (
    <Page title="New order" back={BACK_TO_ORDERS}>
      <form onSubmit={form.onSubmit(place)}>
        <Stack>
          <Grid>
            <Grid.Col span={{ base: 12, lg: 7 }}>
              <Section title="Items">
                <DraftLines form={form} />
                {hasRole('manager') && (
                  <SimpleGrid cols={2}>
                    <MoneyInput label="Discount" {...form.getInputProps('discount')} />
                    <MoneyInput label="Shipping fee" {...form.getInputProps('shippingFee')} />
                  </SimpleGrid>
                )}
                <DraftTotals draft={form.values} />
              </Section>
            </Grid.Col>
            <Grid.Col span={{ base: 12, lg: 5 }}>
              <Section title="Delivery">
                <Text size="xs" c="dimmed">
                  Leave the address empty if the order is collected.
                </Text>
                <SimpleGrid cols={2} spacing="xs">
                  {Object.entries(ADDRESS_LABELS).map(([name, label]) => (
                    <TextInput
                      key={name}
                      label={label}
                      maxLength={255}
                      {...form.getInputProps(`shippingAddress.${name}`)}
                    />
                  ))}
                </SimpleGrid>
                {form.errors.shippingAddress && <Input.Error>{form.errors.shippingAddress}</Input.Error>}
                {hasRole('employee') && (
                  <SimpleGrid cols={2} spacing="xs">
                    <LocationSelect label="Take stock from" {...form.getInputProps('locationId')} />
                    <TextInput type="date" label="Hold unpaid until" {...form.getInputProps('expiresAt')} />
                  </SimpleGrid>
                )}
                <Textarea label="Note" {...form.getInputProps('note')} />
              </Section>
            </Grid.Col>
          </Grid>
          <FormFooter action={action} label="Place order" />
        </Stack>
      </form>
    </Page>
  );
}
