import { Button, Checkbox, Group, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  api,
  type Column,
  customerName,
  DialogButton,
  DOWNLOAD,
  ExportMenu,
  NOTHING,
  Page,
  PagedTable,
  RecordLink,
  Section,
  usePage,
  useSearchParam,
  useTypedParam,
} from '../kit';
import { useBalance } from './balance';
import type { Customer } from './customer';
import { DetailsForm } from './details-form';

const BY_DEBT = { owes: true, sort: 'balance', order: 'desc' } as const;
const BY_NAME = { sort: 'full_name', order: 'asc' } as const;

const COLUMNS: Column<Customer>[] = [
  {
    header: 'Customer',
    cell: (customer) => (
      <RecordLink to={`/customers/${customer.id}`} detail={customer.company}>
        {customerName(customer)}
      </RecordLink>
    ),
  },
  { header: 'Email', secondary: true, cell: ({ email }) => email ?? NOTHING },
  { header: 'Phone', secondary: true, cell: ({ phone }) => phone ?? NOTHING },
];

export function CustomersPage(): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const describe = useBalance();
  const [search] = useSearchParam('search');
  const [typed, type] = useTypedParam('search');
  const [owes, setOwes] = useSearchParam('owes');
  const query = { search: search?.trim() || undefined, ...(owes ? BY_DEBT : BY_NAME) };
  const customers = usePage('/customers', { query });
  const actions = (
    <>
      {isManager && (
        <Button component={Link} to="/products/import?kind=customers" variant="default">
          Import
        </Button>
      )}
      <ExportMenu download={(format) => api.download('/customers', { ...DOWNLOAD, query: { ...query, format } })} />
      <DialogButton label="New customer" variant="filled" dialogSize="lg">
        {(close) => <DetailsForm close={close} />}
      </DialogButton>
    </>
  );
  return (
    <Page title="Customers" actions={actions}>
      <Section>
        <Group>
          <TextInput
            type="search"
            aria-label="Search customers"
            placeholder="Name, company, email, phone or address"
            leftSection={<IconSearch size={16} aria-hidden />}
            w={{ base: '100%', xs: 360 }}
            maxLength={200}
            value={typed}
            onChange={({ target }) => type(target.value)}
          />
          <Checkbox
            label="Owes money"
            checked={Boolean(owes)}
            onChange={({ target }) => setOwes(target.checked ? 'true' : null)}
          />
        </Group>
        <PagedTable
          label="Customers"
          query={customers}
          columns={[
            ...COLUMNS,
            { header: 'Account', numeric: true, cell: ({ balance }) => (balance === 0 ? NOTHING : describe(balance)) },
          ]}
          empty={(search ?? owes) ? 'No customer matches.' : 'There are no customers yet.'}
        />
      </Section>
    </Page>
  );
}
