import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, DOWNLOAD, ExportMenu, Page, Section } from '../kit';
import { ProductFilters, useProductsQuery } from './product-filters';
import { ProductScan } from './product-scan';
import { ProductTable } from './product-table';

export function ProductsPage(): ReactNode {
  const { hasRole } = useAuth();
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
          <Button component={Link} to="/products/new">
            New product
          </Button>
        </>
      )}
    </>
  );
  return (
    <Page title="Products" actions={hasRole('employee') && actions}>
      <Section>
        {hasRole('employee') && <ProductScan />}
        <ProductFilters />
        <ProductTable name="products" query={query} />
      </Section>
    </Page>
  );
}
