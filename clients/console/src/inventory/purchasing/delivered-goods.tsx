import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { describeUnits, useGet } from '../../kit';

/** What came with a delivery, or went back to the supplier. */
export function DeliveredGoods({
  purchaseOrderId,
  lines,
}: Pick<Schemas['ReceiptDto'], 'purchaseOrderId' | 'lines'>): ReactNode {
  const { data: order } = useGet('/purchase-orders/{id}', { path: { id: purchaseOrderId } });
  return lines.map(({ lineId, quantity, sku, lotCode, serials }, index) => {
    const { name = sku, unit = 'each' } = order?.lines.find(({ id }) => id === lineId) ?? {};
    return (
      <Text key={index} size="sm" style={{ overflowWrap: 'anywhere' }}>
        {describeUnits(quantity, { name, unit })}
        {lotCode && `, lot ${lotCode}`}
        {serials && `: ${serials.join(', ')}`}
      </Text>
    );
  });
}
