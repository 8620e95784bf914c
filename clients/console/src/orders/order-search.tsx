import { TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { type ReactNode, useRef } from 'react';
import { useNavigate } from 'react-router';
import { api, type ScanQueue, useScanQueue, useScans, useTypedParam } from '../kit';

/** The barcode on a receipt is its order's number. */
export function useReceiptScans(): ScanQueue {
  const navigate = useNavigate();
  return useScanQueue('orders', async (code) => {
    const isNumber = /^[1-9]\d{0,14}$/.test(code);
    const [order] = isNumber ? (await api.page('/orders', { query: { number: Number(code) } })).items : [];
    if (!order) throw new Error('No order has this number. Scan the barcode on the receipt.');
    await navigate(`/orders/${order.id}`);
    return `Order #${order.number}`;
  });
}

export function OrderSearch({ scans }: { scans: ScanQueue }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [typed, type] = useTypedParam('search');
  useScans(input, scans.scan);
  return (
    <TextInput
      ref={input}
      type="search"
      aria-label="Search orders"
      placeholder="Search, or scan a receipt"
      maxLength={200}
      flex="3 1 20rem"
      leftSection={<IconSearch size={16} aria-hidden />}
      value={typed}
      onChange={({ target }) => type(target.value)}
    />
  );
}
