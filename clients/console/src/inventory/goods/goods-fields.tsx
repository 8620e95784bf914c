import { Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { checkQuantity, holdEnter, QuantityInput, suffixOf } from '../../kit';
import { type Goods, type Tracking, unitsOf } from './goods';
import { LotFields } from './lot-fields';
import { SerialsInput } from './serials-input';

export interface GoodsProps {
  productId: string;
  tracking: Tracking;
  goods: Goods;
  onChange: (change: (goods: Goods) => Partial<Goods>) => void;
  isLotOptional?: boolean;
  /** Of the quantity. */
  label: string;
}

type NamesProps = Omit<GoodsProps, 'label'> & { autoFocus?: boolean };

function LotOrSerials({ productId, tracking, goods, onChange, isLotOptional, autoFocus }: NamesProps): ReactNode {
  if (tracking.tracksSerials)
    return (
      <SerialsInput
        productId={productId}
        serials={goods.serials}
        autoFocus={autoFocus}
        onChange={(change) => onChange(({ serials }) => ({ serials: change(serials) }))}
      />
    );
  return (
    tracking.tracksLots && (
      <LotFields
        productId={productId}
        lot={goods.lot}
        isOptional={isLotOptional}
        onChange={(lot) => onChange(() => ({ lot }))}
      />
    )
  );
}

function quantityProps({ tracking, goods, onChange }: GoodsProps): Parameters<typeof QuantityInput>[0] {
  return {
    suffix: suffixOf(tracking.unit),
    value: goods.quantity,
    error: checkQuantity(goods.quantity || 0),
    onChange: (quantity) => onChange(() => ({ quantity })),
  };
}

/** The fields of a form about one product. */
export function GoodsFields(props: GoodsProps & { description?: string; allowNegative?: boolean }): ReactNode {
  const { tracking, label, description, allowNegative = false } = props;
  return (
    <>
      {!tracking.tracksSerials && (
        <QuantityInput
          label={label}
          placeholder={suffixOf(tracking.unit) && `In ${tracking.unit}`}
          required
          autoFocus
          data-autofocus
          allowNegative={allowNegative}
          description={description}
          {...quantityProps(props)}
        />
      )}
      <LotOrSerials {...props} autoFocus />
      {tracking.tracksSerials && description && <Text size="sm">{description}</Text>}
    </>
  );
}

interface GoodsCardProps extends GoodsProps {
  name: string;
  detail: ReactNode;
  /** Shown once there are units. */
  children?: ReactNode;
}

/** One product in a list of many. */
export function GoodsCard({ name, detail, children, ...props }: GoodsCardProps): ReactNode {
  const { tracking, goods, label } = props;
  const hasUnits = unitsOf(goods) > 0;
  return (
    <Paper withBorder p="sm" role="group" aria-label={name} onKeyDown={holdEnter}>
      <Stack gap="xs">
        <Group justify="space-between" wrap="nowrap">
          <Stack gap={2} miw={0} style={{ overflowWrap: 'anywhere' }}>
            <Text size="sm" fw={500}>
              {name}
            </Text>
            <Text size="xs" c="dimmed" component="div">
              {detail}
            </Text>
          </Stack>
          {!tracking.tracksSerials && (
            <QuantityInput
              aria-label={label}
              placeholder={`0${suffixOf(tracking.unit)}`}
              w={104}
              flex="none"
              {...quantityProps(props)}
            />
          )}
        </Group>
        {(hasUnits || tracking.tracksSerials) && <LotOrSerials {...props} />}
        {hasUnits && children}
      </Stack>
    </Paper>
  );
}
