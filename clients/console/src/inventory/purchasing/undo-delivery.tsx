import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api } from '../../kit';
import { UndoForm } from '../undo-form';
import { DeliveredGoods } from './delivered-goods';

export function UndoDelivery({ delivery, close }: { delivery: Schemas['ReceiptDto']; close: () => void }): ReactNode {
  const path = { id: delivery.purchaseOrderId, receiptId: delivery.id };
  return (
    <UndoForm
      id={delivery.id}
      close={close}
      undo={(body) => api.post('/purchase-orders/{id}/receipts/{receiptId}/reversal', { path, body })}
    >
      <Text size="sm" mb="xs">
        The whole delivery leaves your stock, and can then be received again:
      </Text>
      <DeliveredGoods {...delivery} />
    </UndoForm>
  );
}
