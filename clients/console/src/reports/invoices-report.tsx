import { ActionIcon } from '@mantine/core';
import { IconFileTypePdf } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  DOWNLOAD,
  ExportMenu,
  formatDate,
  humanise,
  PagedTable,
  RecordLink,
  saveFile,
  Section,
  useAction,
  usePage,
} from '../kit';
import { SECONDARY, useAmountColumn } from './columns';
import type { Period } from './periods';

type Invoice = Schemas['InvoiceDto'];

/** A credit note's amounts are stored without a sign. */
function signed({ kind }: Invoice, amount: number): number {
  return kind === 'credit_note' && amount > 0 ? -amount : amount;
}

function PdfButton({ id, number }: Invoice): ReactNode {
  const download = useAction(() => api.download('/invoices/{id}', { path: { id }, query: { format: 'pdf' } }), {
    onSuccess: saveFile,
  });
  return (
    <ActionIcon
      variant="default"
      size="lg"
      aria-label={`Download ${number}`}
      loading={download.isPending}
      onClick={() => download.mutate()}
    >
      <IconFileTypePdf size={18} aria-hidden />
    </ActionIcon>
  );
}

export function InvoicesReport({ period }: { period: Period }): ReactNode {
  const amount = useAmountColumn<Invoice>();
  return (
    <Section
      title="Invoices and credit notes"
      actions={
        <ExportMenu download={(format) => api.download('/invoices', { ...DOWNLOAD, query: { ...period, format } })} />
      }
    >
      <PagedTable
        label="Invoices and credit notes"
        query={usePage('/invoices', { query: period })}
        empty="Nothing was invoiced in this period."
        columns={[
          {
            header: 'Number',
            cell: ({ orderId, number, issuedOn }) => (
              <RecordLink to={`/orders/${orderId}`} detail={formatDate(issuedOn)}>
                {number}
              </RecordLink>
            ),
          },
          { header: 'Kind', secondary: true, cell: ({ kind }) => humanise(kind) },
          {
            header: 'Customer',
            secondary: true,
            cell: ({ buyer }) => buyer?.company ?? buyer?.name ?? buyer?.email ?? 'Walk-in',
          },
          amount('Tax', (invoice) => signed(invoice, invoice.tax), SECONDARY),
          amount('Total', (invoice) => signed(invoice, invoice.total)),
          { header: 'PDF', quiet: true, numeric: true, width: 56, cell: (invoice) => <PdfButton {...invoice} /> },
        ]}
      />
    </Section>
  );
}
