import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Download } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, saveFile, useAction } from '../kit';
import { type Order, unshipped } from './order';

const PDF = { format: 'pdf' } as const;

export function PrintMenu({ order }: { order: Order }): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const printing = useAction((download: () => Promise<Download>) => download(), { onSuccess: saveFile });
  const path = { id: order.id };
  const isPacked = isStaff && order.status !== 'cancelled' && order.status !== 'expired';
  const documents = [
    {
      label: order.paidAt ? 'Invoice' : 'Pro forma invoice',
      applies: true,
      download: () => api.download('/orders/{id}/invoice', { path }),
    },
    {
      label: 'Receipt',
      applies: order.paidAt !== null,
      download: () => api.download('/orders/{id}/receipt', { path }),
    },
    {
      label: 'Pick list',
      applies: isPacked && order.lines.some((line) => unshipped(line) > 0),
      download: () => api.download('/orders/{id}/pick-list', { path, query: PDF }),
    },
    {
      label: 'Packing slip',
      applies: isPacked,
      download: () => api.download('/orders/{id}/packing-slip', { path, query: PDF }),
    },
  ].filter(({ applies }) => applies);
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" loading={printing.isPending} rightSection={<IconChevronDown size={16} aria-hidden />}>
          Print
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {documents.map(({ label, download }) => (
          <Menu.Item key={label} onClick={() => printing.mutate(download)}>
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

/** A small button for the paper of one shipment or refund. */
export function SlipButton({ label, download }: { label: string; download: () => Promise<Download> }): ReactNode {
  const printing = useAction(download, { onSuccess: saveFile });
  return (
    <Button variant="default" size="compact-sm" loading={printing.isPending} onClick={() => printing.mutate()}>
      {label}
    </Button>
  );
}
