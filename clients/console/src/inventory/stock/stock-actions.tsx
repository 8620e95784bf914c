import { Button, Group, Modal } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { StockProduct } from '../goods/goods';
import { useLocations } from '../locations/use-locations';
import { type Kind, KINDS, type StockChange } from './stock-changes';
import { StockForm } from './stock-form';

interface StockActionsProps {
  product: StockProduct;
  start?: Partial<StockChange>;
  compact?: boolean;
  /** Whoever gives this also places the focus. */
  onClose?: (wasBooked: boolean) => void;
}

export function StockActions({ product, start, compact, onClose }: StockActionsProps): ReactNode {
  const { hasSeveral } = useLocations();
  const [open, setOpen] = useState<Kind>();
  const close = (wasBooked: boolean): void => {
    setOpen(undefined);
    onClose?.(wasBooked);
  };
  return (
    <Group gap={6}>
      {KINDS.filter((kind) => hasSeveral || kind !== 'Transfer').map((kind) => (
        <Button
          key={kind}
          size={compact ? 'xs' : 'sm'}
          px="sm"
          aria-haspopup="dialog"
          variant={kind === 'Receive' && !compact ? 'filled' : 'default'}
          onClick={() => setOpen(kind)}
        >
          {kind}
        </Button>
      ))}
      <Modal
        opened={open !== undefined}
        onClose={() => close(false)}
        title={`${open ?? ''} ${product.displayName}`}
        returnFocus={!onClose}
        transitionProps={{ duration: 0 }}
      >
        {open && (
          <StockForm
            kind={open}
            product={product}
            start={start}
            onDone={() => close(true)}
            onCancel={() => close(false)}
          />
        )}
      </Modal>
    </Group>
  );
}
