import { Box, CloseButton, Divider, Group, Input, NumberInput, Text } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { Fragment, type ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import { Empty, formatNumber, MoneyInput, ProductSearch, useMoney, usePrice } from '../kit';
import { type OrderDraft, totalOfLine } from './order-draft';

export function DraftLines({ form }: { form: UseFormReturnType<OrderDraft> }): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const money = useMoney();
  const priceOf = usePrice();
  const { lines } = form.values;

  function add(product: Schemas['ProductDto']): void {
    const current = form.getValues().lines;
    const index = current.findIndex((line) => line.product.id === product.id);
    if (index < 0) form.insertListItem('lines', { product, quantity: 1, unitPrice: null });
    else form.setFieldValue(`lines.${index}.quantity`, Number(current[index]?.quantity) + 1);
    form.clearFieldError('lines');
  }

  return (
    <>
      <ProductSearch onPick={add} />
      {form.errors.lines && <Input.Error role="alert">{form.errors.lines}</Input.Error>}
      {lines.length === 0 && <Empty>The order has no lines yet.</Empty>}
      {lines.map((line, index) => {
        const { id, displayName: name, sku, price, pricePer, unit, tracksStock, inventory } = line.product;
        const problem = form.errors[`lines.${index}`] ?? form.errors[`lines.${index}.productId`];
        return (
          <Fragment key={id}>
            <Group role="group" aria-label={name} align="flex-start" gap="xs">
              <Box flex="1 1 11rem" style={{ overflowWrap: 'anywhere' }}>
                <Text size="sm" fw={500}>
                  {name}
                </Text>
                <Text size="xs" c="dimmed">
                  {sku} · {priceOf(price, pricePer, unit)}
                  {tracksStock && ` · ${formatNumber(inventory?.available)} in stock`}
                </Text>
                {problem && <Input.Error>{problem}</Input.Error>}
              </Box>
              <Group gap="xs" wrap="nowrap" align="flex-start" ms="auto">
                <NumberInput
                  aria-label="Quantity"
                  required
                  w={80}
                  min={1}
                  allowDecimal={false}
                  allowNegative={false}
                  {...form.getInputProps(`lines.${index}.quantity`)}
                />
                {isManager && (
                  <MoneyInput
                    aria-label="Unit price"
                    placeholder={money(price)}
                    w={124}
                    {...form.getInputProps(`lines.${index}.unitPrice`)}
                  />
                )}
                <Text size="sm" ta="right" miw={68} mt={8}>
                  {money(totalOfLine(line))}
                </Text>
                <CloseButton aria-label={`Remove ${name}`} mt={4} onClick={() => form.removeListItem('lines', index)} />
              </Group>
            </Group>
            <Divider />
          </Fragment>
        );
      })}
    </>
  );
}
