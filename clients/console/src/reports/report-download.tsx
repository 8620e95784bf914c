import type { ReactNode } from 'react';
import { api, DOWNLOAD, DownloadMenu } from '../kit';

type ReportPath = `/reports/${'takings' | 'sales' | 'tax' | 'valuation' | 'stock' | 'reorder' | 'expiring'}`;

interface ReportDownloadProps {
  label?: string;
  path: ReportPath;
  query?: { from?: string; to?: string; as_of?: string; group_by?: 'day' | 'product' };
}

export function ReportDownload({ label, path, query }: ReportDownloadProps): ReactNode {
  return (
    <DownloadMenu
      label={label}
      formats={['xlsx', 'csv', 'pdf']}
      download={(format) => api.download(path, { ...DOWNLOAD, query: { ...query, format } })}
    />
  );
}
