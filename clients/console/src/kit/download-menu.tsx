import { Button, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Download } from 'smart-shelf-sdk';
import { saveFile, useAction } from './actions';

interface DownloadMenuProps<Format> {
  label?: string;
  formats: Format[];
  download: (format: Format) => Promise<Download>;
}

export function DownloadMenu<const Format extends string>({
  label = 'Export',
  formats,
  download,
}: DownloadMenuProps<Format>): ReactNode {
  const action = useAction(download, { onSuccess: saveFile });
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" loading={action.isPending} leftSection={<IconDownload size={16} aria-hidden />}>
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {formats.map((format) => (
          <Menu.Item key={format} onClick={() => action.mutate(format)}>
            {format.toUpperCase()}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
