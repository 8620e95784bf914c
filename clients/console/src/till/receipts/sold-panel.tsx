import { Anchor, Checkbox, Group, Stack, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { Link } from 'react-router';
import { useAction, useDraft, useMoney } from '../../kit';
import { TENDER_LABELS } from '../payment/tendering';
import type { Sale } from '../till-state';
import { printReceipt, ReceiptButtons } from './receipt-buttons';

/** Only the tab in use prints, and it remembers the sale, so that neither another nor a reload prints it again. */
function AutomaticPrinting({ saleId }: { saleId: string }): ReactNode {
  const [setting, set, , current] = useDraft('till:printing', { isOn: false, lastSaleId: '' });
  const printing = useAction(printReceipt);

  function printOnce(): void {
    const { isOn, lastSaleId } = current();
    if (!document.hasFocus() || lastSaleId === saleId) return;
    set({ isOn, lastSaleId: saleId });
    if (isOn) printing.mutate(saleId);
  }

  const onSale = useEffectEvent(printOnce);
  useEffect(() => onSale(), [saleId]);
  useWindowEvent('focus', printOnce);
  return (
    <Checkbox
      label="Print every receipt from now on"
      checked={setting.isOn}
      onChange={({ currentTarget }) => set({ ...setting, isOn: currentTarget.checked })}
    />
  );
}

export function SoldPanel({ sale }: { sale: Sale }): ReactNode {
  const money = useMoney();
  // As on the receipt, cash is what was handed over, and rounding is what it did to the total.
  const paid = sale.tenders.map(({ type, amount }) => {
    const shown = type === 'cash' ? amount + sale.change : amount;
    return `${TENDER_LABELS[type]} ${money(type === 'rounding' ? -shown : shown)}`;
  });
  return (
    <Stack align="center" justify="center" gap="sm" p="sm" mih="100%" ta="center">
      <div role="status">
        <Text fz={36} fw={700} lh={1.2}>
          {sale.change > 0 ? `Change ${money(sale.change)}` : 'No change due'}
        </Text>
        <Text size="sm">{[`Total ${money(sale.total)}`, ...paid].join(' · ')}</Text>
        <Anchor component={Link} to={`/orders/${sale.id}`} size="sm">
          Sale #{sale.number}
        </Anchor>
      </div>
      <Group gap="xs" justify="center">
        <ReceiptButtons sale={sale} />
      </Group>
      <AutomaticPrinting saleId={sale.id} />
      <Text size="sm" c="dimmed">
        The next item starts the next sale.
      </Text>
    </Stack>
  );
}
