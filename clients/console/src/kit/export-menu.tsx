import { Button, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Download } from 'smart-shelf-sdk';
import { saveFile, useAction } from './actions';

export function ExportMenu({ download }: { download: (format: 'csv' | 'xlsx') => Promise<Download> }): ReactNode {
  const action = useAction(download, { onSuccess: saveFile });
  return (
    <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button variant="default" loading={action.isPending} leftSection={<IconDownload size={16} aria-hidden />}>
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item onClick={() => action.mutate('xlsx')}>Excel (XLSX)</Menu.Item>
        <Menu.Item onClick={() => action.mutate('csv')}>CSV</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
