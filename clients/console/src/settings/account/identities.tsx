import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  type Column,
  ConfirmButton,
  formatTime,
  humanise,
  PagedTable,
  ROW_BUTTON,
  RowActions,
  Section,
  usePage,
} from '../../kit';

const COLUMNS: Column<Schemas['IdentityDto']>[] = [
  { header: 'Provider', cell: ({ provider }) => (provider === 'oidc' ? 'Company sign-in' : humanise(provider)) },
  { header: 'Linked', cell: ({ createdAt }) => formatTime(createdAt) },
  {
    header: 'Actions',
    quiet: true,
    cell: ({ provider }) => (
      <RowActions>
        <ConfirmButton
          label="Unlink"
          title="Unlink this provider?"
          question="It stops signing in to your account, and your other sessions end."
          success="The provider is unlinked."
          run={() => api.delete('/auth/identities/{provider}', { path: { provider } })}
          {...ROW_BUTTON}
        />
      </RowActions>
    ),
  },
];

export function Identities(): ReactNode {
  const identities = usePage('/auth/identities', { query: { limit: 10 } });
  if (identities.data?.pagination.total === 0) return null;
  return (
    <Section title="Linked providers">
      <PagedTable label="Linked providers" query={identities} columns={COLUMNS} empty="No provider is linked." />
    </Section>
  );
}
