import { Anchor, Grid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  api,
  ConfirmButton,
  DialogButton,
  formatNumber,
  formatTime,
  Loaded,
  Page,
  Section,
  StatusBadge,
  useGet,
  usePrice,
} from '../kit';
import { Figures } from './figures';
import { LabelsButton } from './labels-button';
import { BACK_TO_PRODUCTS, ifUnchanged, type Product } from './product';
import { ProductCategories } from './product-categories';
import { ProductForm } from './product-form';
import { ProductImages } from './product-images';
import { ProductReviews } from './product-reviews';

function Actions({ product }: { product: Product }): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const navigate = useNavigate();
  async function remove(): Promise<void> {
    await api.delete('/products/{id}', { path: { id: product.id }, headers: ifUnchanged(product) });
    await navigate('/products', { replace: true });
  }
  return (
    <>
      <LabelsButton productIds={[product.id]} />
      {isManager && (
        <>
          <ConfirmButton
            label="Delete"
            title="Delete product"
            question={`${product.name} leaves the catalogue. Its orders and its ledger are kept.`}
            success="Product deleted"
            run={remove}
          />
          <DialogButton label="Edit" title="Edit product" variant="filled" dialogSize="lg">
            {(close) => <ProductForm product={product} onSaved={close} onCancel={close} />}
          </DialogButton>
        </>
      )}
    </>
  );
}

function Details({ product }: { product: Product }): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const priceOf = usePrice();
  return (
    <Section title="Details">
      {product.description && (
        <Text size="sm" style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
          {product.description}
        </Text>
      )}
      <Figures
        items={[
          ['Price', priceOf(product.price, product.pricePer, product.unit)],
          ['Unit', product.unit],
          ['Barcode', product.barcode],
          ['Family', product.family],
          ...Object.entries(product.options),
          ['Last edited', isStaff ? formatTime(product.updatedAt) : null],
        ]}
      />
    </Section>
  );
}

function Stock({ product: { id, inventory, reorderPoint, tracksLots } }: { product: Product }): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const ledger = (
    <Anchor component={Link} to={`/inventory/products/${id}`} size="sm">
      {tracksLots ? 'Lots and ledger' : 'Ledger'}
    </Anchor>
  );
  const items: [string, string][] = [
    ['Available', formatNumber(inventory?.available)],
    ['On hand', formatNumber(inventory?.onHand)],
    ['Reserved', formatNumber(inventory?.reserved)],
    ['Reorder point', formatNumber(reorderPoint)],
  ];
  return (
    <Section title="Stock" actions={isStaff && ledger}>
      <Figures items={isStaff ? items : items.slice(0, 1)} />
    </Section>
  );
}

export function ProductPage(): ReactNode {
  const { id = '' } = useParams();
  const isStaff = useAuth().hasRole('employee');
  const query = useGet('/products/{id}', { path: { id }, query: { expand: ['category', 'inventory', 'images'] } });
  const { data } = query;
  return (
    <Page
      title={data?.displayName ?? 'Product'}
      description={data?.sku}
      back={BACK_TO_PRODUCTS}
      aside={isStaff && data && <StatusBadge status={data.status} />}
      actions={isStaff && data && <Actions product={data} />}
    >
      <Loaded query={query}>
        {(product) => (
          <Grid>
            <Grid.Col span={{ base: 12, md: 7 }}>
              <Stack>
                <Details product={product} />
                <ProductImages product={product} />
              </Stack>
            </Grid.Col>
            <Grid.Col span={{ base: 12, md: 5 }}>
              <Stack>
                {product.tracksStock && <Stock product={product} />}
                <ProductCategories product={product} />
                <ProductReviews product={product} />
              </Stack>
            </Grid.Col>
          </Grid>
        )}
      </Loaded>
    </Page>
  );
}
