import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { api, Loaded, Page, useSearchParam } from '../../kit';
import { BACK_TO_PRODUCTS, readProducts, variantsQuery } from '../product';
import { NewProductForm } from './new-product-form';
import type { Origin } from './new-values';

export function NewProductPage(): ReactNode {
  const [barcode] = useSearchParam('barcode');
  return (
    <Page title="New product" back={BACK_TO_PRODUCTS}>
      <NewProductForm key={barcode} barcode={barcode} />
    </Page>
  );
}

async function readOrigin(id: string): Promise<Origin> {
  const product = await api.get('/products/{id}', { path: { id }, query: { expand: ['category'] } });
  return { product, variants: product.family ? await readProducts(variantsQuery(product.family)) : [product] };
}

export function AddVariantsPage(): ReactNode {
  const { id = '' } = useParams();
  // The form keeps what it is first given, so that must not come from an earlier visit.
  const query = useQuery({ queryKey: ['origin', id], queryFn: () => readOrigin(id), gcTime: 0 });
  return (
    <Page
      title="Add variants"
      description="Type the new size, colour or other value. The new variants are like this product in all else."
      back={{ to: `/products/${id}`, label: query.data?.product.name ?? 'Product' }}
    >
      <Loaded query={query}>{(origin) => <NewProductForm key={id} origin={origin} />}</Loaded>
    </Page>
  );
}
