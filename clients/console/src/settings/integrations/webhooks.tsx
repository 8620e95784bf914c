import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { type Column, DialogButton, PagedTable, Section, StatusBadge, TwoLines, usePage } from '../../kit';
import { describeEvents, WebhookForm } from './webhook-form';

const COLUMNS: Column<Schemas['WebhookDto']>[] = [
  {
    header: 'Receiver',
    cell: ({ id, url, description }) => (
      <TwoLines below={description && url}>
        <Anchor component={Link} to={`/settings/webhooks/${id}`} inherit>
          {description ?? url}
        </Anchor>
      </TwoLines>
    ),
  },
  { header: 'Events', secondary: true, cell: describeEvents },
  { header: 'Status', cell: ({ active }) => <StatusBadge status={active ? 'active' : 'inactive'} /> },
];

export function Webhooks(): ReactNode {
  const webhooks = usePage('/webhooks', {});
  const add = (
    <DialogButton label="Add a webhook" variant="filled">
      {(close) => <WebhookForm close={close} />}
    </DialogButton>
  );
  return (
    <Section title="Webhooks" actions={add}>
      <PagedTable
        label="Webhooks"
        query={webhooks}
        columns={COLUMNS}
        empty="No webhooks yet. A webhook tells another system of orders, payments and stock."
      />
    </Section>
  );
}
