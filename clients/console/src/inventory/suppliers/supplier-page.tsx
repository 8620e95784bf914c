import { Badge, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  api,
  ConfirmButton,
  DialogButton,
  formatNumber,
  formatUnits,
  Loaded,
  NOTHING,
  Page,
  PagedTable,
  Section,
  useGet,
  usePage,
  usePrice,
} from '../../kit';
import { StockLink } from '../links';
import { SupplierForm } from './supplier-form';
import { TermsForm } from './terms-form';

function TermsActions({ terms }: { terms: Schemas['SupplierProductDto'] }): ReactNode {
  const { supplierId: id, productId, displayName: name } = terms;
  return (
    <Group gap="xs" justify="flex-end" wrap="nowrap">
      <DialogButton label="Edit" title="Edit the terms" size="xs">
        {(close) => <TermsForm supplierId={id} terms={terms} close={close} />}
      </DialogButton>
      <ConfirmButton
        label="Remove"
        size="xs"
        question={`Stop buying ${name} from this supplier?`}
        success="Terms removed"
        run={() => api.delete('/suppliers/{id}/products/{productId}', { path: { id, productId } })}
      />
    </Group>
  );
}

function Terms({ supplier: { id, leadTimeDays } }: { supplier: Schemas['SupplierDto'] }): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const priceOf = usePrice();
  const list = usePage('/suppliers/{id}/products', { path: { id } });
  return (
    <Section
      title="Products and terms"
      actions={
        isManager && (
          <DialogButton label="Add a product" variant="filled">
            {(close) => <TermsForm supplierId={id} close={close} />}
          </DialogButton>
        )
      }
    >
      <PagedTable
        label="Terms"
        query={list}
        empty="No products yet."
        columns={[
          { header: 'Product', cell: (terms) => <StockLink {...terms} /> },
          {
            header: 'Preferred',
            quiet: true,
            secondary: true,
            cell: (terms) => terms.preferred && <Badge color="gray">Preferred</Badge>,
          },
          { header: 'Supplier’s SKU', secondary: true, cell: (terms) => terms.supplierSku ?? NOTHING },
          {
            header: 'Pack size',
            numeric: true,
            secondary: true,
            cell: (terms) => formatUnits(terms.packSize, terms.unit),
          },
          {
            header: 'Days to deliver',
            numeric: true,
            secondary: true,
            cell: (terms) => formatNumber(terms.leadTimeDays ?? leadTimeDays),
          },
          {
            header: 'Cost',
            numeric: true,
            secondary: true,
            cell: (terms) => priceOf(terms.unitCost, terms.costPer, terms.unit),
          },
          { header: 'Actions', quiet: true, cell: (terms) => isManager && <TermsActions terms={terms} /> },
        ]}
      />
    </Section>
  );
}

export function SupplierPage(): ReactNode {
  const { id = '' } = useParams();
  const navigate = useNavigate();
  const isManager = useAuth().hasRole('manager');
  const remove = (): Promise<void> =>
    api.delete('/suppliers/{id}', { path: { id } }).then(() => navigate('/inventory/suppliers'));
  return (
    <Loaded query={useGet('/suppliers/{id}', { path: { id } })}>
      {(supplier) => (
        <Page
          title={supplier.name}
          back={{ to: '/inventory/suppliers', label: 'Suppliers' }}
          description={[supplier.email, supplier.phone, supplier.address].filter(Boolean).join(' · ')}
          actions={
            isManager && (
              <>
                <ConfirmButton
                  label="Delete"
                  question="Delete this supplier with its terms? One that has purchase orders cannot be deleted."
                  success="Supplier deleted"
                  run={remove}
                />
                <DialogButton label="Edit the supplier">
                  {(close) => <SupplierForm supplier={supplier} close={close} />}
                </DialogButton>
              </>
            )
          }
        >
          <Terms supplier={supplier} />
        </Page>
      )}
    </Loaded>
  );
}
