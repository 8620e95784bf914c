import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Download } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, printFile, saveFile, useAction } from '../kit';
import { type Order, unshipped } from './order';

const PDF = { format: 'pdf' } as const;

export function PrintMenu({ order }: { order: Order }): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const printing = useAction((print: () => Promise<void>) => print());
  const path = { id: order.id };
  const isPacked = isStaff && order.status !== 'cancelled' && order.status !== 'expired';
  const documents = [
    {
      label: order.paidAt ? 'Invoice (PDF)' : 'Pro forma invoice (PDF)',
      applies: true,
      print: () => api.download('/orders/{id}/invoice', { path }).then(saveFile),
    },
    {
      label: 'Receipt',
      applies: order.paidAt !== null,
      print: () => api.download('/orders/{id}/receipt', { path }).then(printFile),
    },
    {
      label: 'Pick list',
      applies: isPacked && order.lines.some((line) => unshipped(line) > 0),
      print: () => api.download('/orders/{id}/pick-list', { path, query: PDF }).then(printFile),
    },
    {
      label: 'Packing slip',
      applies: isPacked,
      print: () => api.download('/orders/{id}/packing-slip', { path, query: PDF }).then(printFile),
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
        {documents.map(({ label, print }) => (
          <Menu.Item key={label} onClick={() => printing.mutate(print)}>
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

/** A small button for a single paper. */
export function PrintButton({ label, download }: { label: string; download: () => Promise<Download> }): ReactNode {
  const printing = useAction(download, { onSuccess: printFile });
  return (
    <Button variant="default" size="compact-sm" loading={printing.isPending} onClick={() => printing.mutate()}>
      {label}
    </Button>
  );
}
