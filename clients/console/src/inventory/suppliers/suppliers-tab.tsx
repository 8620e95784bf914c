import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { DialogButton, formatNumber, NOTHING, PagedTable, RecordLink, Section, usePage } from '../../kit';
import { SupplierForm } from './supplier-form';

export function SuppliersTab(): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const suppliers = usePage('/suppliers', {});
  return (
    <Section
      title="Suppliers"
      actions={
        isManager && (
          <>
            <Button variant="default" component={Link} to="/products/import?kind=suppliers">
              Import suppliers
            </Button>
            <DialogButton label="New supplier" variant="filled">
              {(close) => <SupplierForm close={close} />}
            </DialogButton>
          </>
        )
      }
    >
      <PagedTable
        label="Suppliers"
        query={suppliers}
        empty="No suppliers yet. Their terms turn reorder suggestions into purchase orders."
        columns={[
          {
            header: 'Supplier',
            cell: ({ id, name }) => <RecordLink to={`/inventory/suppliers/${id}`}>{name}</RecordLink>,
          },
          { header: 'Email', secondary: true, cell: ({ email }) => email ?? NOTHING },
          { header: 'Phone', secondary: true, cell: ({ phone }) => phone ?? NOTHING },
          { header: 'Days to deliver', numeric: true, cell: ({ leadTimeDays }) => formatNumber(leadTimeDays) },
        ]}
      />
    </Section>
  );
}
