import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, DialogButton, DOWNLOAD, ExportMenu, Page, Section } from '../kit';
import { ProductFilters, useProductsQuery } from './product-filters';
import { ProductForm } from './product-form';
import { ProductTable } from './product-table';

export function ProductsPage(): ReactNode {
  const { hasRole } = useAuth();
  const navigate = useNavigate();
  const query = useProductsQuery();
  const actions = (
    <>
      <ExportMenu download={(format) => api.download('/products', { ...DOWNLOAD, query: { ...query, format } })} />
      {hasRole('manager') && (
        <>
          <Button variant="default" component={Link} to="/products/import">
            Import
          </Button>
          <Button variant="default" component={Link} to="/products/categories">
            Categories
          </Button>
          <DialogButton label="New product" variant="filled" dialogSize="lg">
            {(close) => <ProductForm onCancel={close} onSaved={({ id }) => void navigate(`/products/${id}`)} />}
          </DialogButton>
        </>
      )}
    </>
  );
  return (
    <Page title="Products" actions={hasRole('employee') && actions}>
      <Section>
        <ProductFilters />
        <ProductTable query={query} />
      </Section>
    </Page>
  );
}
