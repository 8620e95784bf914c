import { Box, CloseButton, Divider, Group, Input, Text } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  describeUnits,
  type DraftForm,
  Empty,
  findProduct,
  formatUnits,
  isMeasured,
  MoneyInput,
  ProductSearch,
  QuantityInput,
  refuseWhileOpen,
  ScanField,
  useGet,
  useMoney,
  usePrice,
} from '../../kit';
import { completeLines, type DraftLine, draftLineOf, type OrderDraft } from './order-draft';
import type { Quote } from './use-quote';

/** Each line asks for its own stock, which a very long order should not do. */
const LINES_WITH_STOCK = 30;

interface LineProps {
  form: DraftForm<OrderDraft>;
  line: DraftLine;
  index: number;
  priced?: Quote['lines'][number];
}

function Line({ form, line, index, priced }: LineProps): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const money = useMoney();
  const priceOf = usePrice();
  const { productId: id, name, sku, pricePer, unit } = line;
  const { data: product } = useGet(
    '/products/{id}',
    { path: { id }, query: { expand: ['inventory'] } },
    { enabled: index < LINES_WITH_STOCK },
  );
  const facts = [
    sku,
    priced && priceOf(priced.unitPrice, pricePer, unit),
    product?.tracksStock && `${formatUnits(product.inventory?.available ?? 0, unit)} available`,
  ];
  const problem = form.errors[`lines.${index}`] ?? form.errors[`lines.${index}.productId`];
  return (
    <Group role="group" aria-label={name} align="flex-start" gap="xs">
      <Box flex="1 1 11rem" style={{ overflowWrap: 'anywhere' }}>
        <Text size="sm" fw={500}>
          {name}
        </Text>
        <Text size="xs" c="dimmed">
          {facts.filter(Boolean).join(' · ')}
        </Text>
        {problem && <Input.Error>{problem}</Input.Error>}
      </Box>
      <Group gap="xs" wrap="nowrap" align="flex-start" ms="auto">
        <QuantityInput
          aria-label="Quantity"
          w={84}
          autoFocus={line.quantity === ''}
          rightSection={unit === 'each' ? undefined : <Text size="xs">{unit}</Text>}
          {...form.getInputProps(`lines.${index}.quantity`)}
        />
        {isManager && (
          <MoneyInput
            aria-label="Unit price"
            placeholder={priced ? money(priced.unitPrice) : 'Price'}
            w={120}
            {...form.getInputProps(`lines.${index}.unitPrice`)}
          />
        )}
        <Text size="sm" ta="right" miw={64} mt={8}>
          {money(priced?.total)}
        </Text>
        <CloseButton aria-label={`Remove ${name}`} mt={4} onClick={() => form.removeListItem('lines', index)} />
      </Group>
    </Group>
  );
}

interface DraftLinesProps {
  name: string;
  form: DraftForm<OrderDraft>;
  quote?: Quote;
}

export function DraftLines({ name, form, quote }: DraftLinesProps): ReactNode {
  const { lines } = form.values;
  const complete = completeLines(form.values);

  function add(product: Schemas['ProductDto'], units = 1): string {
    if (product.status !== 'active') throw new Error(`${product.displayName} is not on sale.`);
    const item = { ...product, productId: product.id, name: product.displayName };
    const current = form.getValues().lines;
    const index = current.findIndex(({ productId }) => productId === product.id);
    const needsAmount = isMeasured(product) && units === 1;
    const quantity = Number(current[index]?.quantity ?? 0) + units;
    if (index < 0) form.insertListItem('lines', draftLineOf(item, needsAmount ? '' : quantity));
    else if (!needsAmount) form.setFieldValue(`lines.${index}.quantity`, quantity);
    form.clearFieldError('lines');
    return needsAmount ? `Type how much ${item.name}, in ${item.unit}` : describeUnits(quantity, item);
  }

  async function addScanned(code: string): Promise<string> {
    refuseWhileOpen(name, 'This order');
    const { product, quantity } = await findProduct(code);
    return add(product, quantity);
  }

  return (
    <>
      <ScanField
        name={name}
        description="Each scan adds one unit, or one case."
        autoFocus={false}
        onScan={addScanned}
      />
      <ProductSearch onPick={add} />
      {form.errors.lines && <Input.Error role="alert">{form.errors.lines}</Input.Error>}
      {lines.length === 0 && <Empty>The order has no items yet.</Empty>}
      {lines.map((line, index) => {
        const priced = quote?.lines[complete.indexOf(line)];
        return (
          <Fragment key={`${line.productId} ${index}`}>
            <Line
              form={form}
              line={line}
              index={index}
              priced={priced?.productId === line.productId ? priced : undefined}
            />
            <Divider />
          </Fragment>
        );
      })}
    </>
  );
}
