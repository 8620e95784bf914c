import { Anchor, Button, Grid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  api,
  ConfirmButton,
  DialogButton,
  formatNumber,
  formatTime,
  humanise,
  Loaded,
  Page,
  Section,
  StatusBadge,
  useGet,
  usePrice,
} from '../kit';
import { Figures } from './figures';
import { EditForm } from './form/edit-form';
import { LabelsButton } from './labels-button';
import { BACK_TO_PRODUCTS, ifUnchanged, type Product, variantsQuery } from './product';
import { ProductCategories } from './product-categories';
import { ProductImages } from './product-images';
import { ProductReviews } from './product-reviews';
import { ProductTable } from './product-table';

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
            question={`${product.displayName} leaves the catalogue. Its orders and the history of its stock are kept.`}
            success="Product deleted"
            run={remove}
          />
          <DialogButton label="Edit" title="Edit product" variant="filled" dialogSize="xl">
            {(close) => <EditForm product={product} close={close} />}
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
          ...Object.entries(product.options),
          ['Barcode', product.barcode],
          ...product.barcodes.map(({ code, quantity = 1 }): [string, string] => [
            quantity > 1 ? `Case of ${formatNumber(quantity)}` : 'Further barcode',
            code,
          ]),
          ['Tax class', isStaff ? humanise(product.taxClass) : null],
          ['Weight', product.weightGrams && product.unit !== 'g' ? `${formatNumber(product.weightGrams)} g` : null],
          ['Stock', product.tracksStock ? null : 'Not tracked'],
          ['Last edited', isStaff ? formatTime(product.updatedAt) : null],
        ]}
      />
    </Section>
  );
}

function Stock({ product: { id, inventory, reorderPoint, unit } }: { product: Product }): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const ledger = (
    <Anchor component={Link} to={`/inventory/products/${id}`} size="sm">
      Change, or see history
    </Anchor>
  );
  const items: [string, string][] = [
    ['Available', formatNumber(inventory?.available)],
    ['On hand', formatNumber(inventory?.onHand)],
    ['Held for orders', formatNumber(inventory?.reserved)],
    ['Warn when down to', formatNumber(reorderPoint)],
  ];
  return (
    <Section title={unit === 'each' ? 'Stock' : `Stock (${unit})`} actions={isStaff && ledger}>
      <Figures items={isStaff ? items : items.slice(0, 1)} />
    </Section>
  );
}

function Variants({ product: { id, family } }: { product: Product }): ReactNode {
  const isManager = useAuth().hasRole('manager');
  if (!family && !isManager) return null;
  const add = (
    <Button variant="default" size="xs" component={Link} to={`/products/${id}/add-variants`}>
      Add variants
    </Button>
  );
  return (
    <Section title="Variants" actions={isManager && add}>
      {family ? (
        <ProductTable name={`variants:${family}`} query={variantsQuery(family)} />
      ) : (
        <Text size="sm" c="dimmed">
          It comes in no other size or colour.
        </Text>
      )}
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
      actions={isStaff && data && <Actions key={data.id} product={data} />}
    >
      <Loaded query={query}>
        {(product) => (
          <Grid>
            <Grid.Col span={{ base: 12, md: 8 }}>
              <Stack>
                <Details product={product} />
                {product.tracksStock && <Stock product={product} />}
                <Variants product={product} />
              </Stack>
            </Grid.Col>
            <Grid.Col span={{ base: 12, md: 4 }}>
              <Stack>
                <ProductImages product={product} />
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
