import { Modal, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  type Column,
  ConfirmButton,
  DialogButton,
  formatNumber,
  Loaded,
  Page,
  PagedTable,
  Section,
  TwoLines,
  useGet,
  usePage,
  usePrice,
} from '../../kit';
import { ProductPicker } from '../product-picker';
import { RecordActions } from '../record-actions';
import { NameForm } from './name-form';
import { PricesForm } from './prices-form';

type Row = Schemas['ListPriceDto'];

const LISTS = { to: '/shop/price-lists', label: 'Price lists' };

/** A row has neither its product's options nor the units that a price buys. */
function useProduct({ productId }: Row): Schemas['ProductDto'] | undefined {
  return useGet('/products/{id}', { path: { id: productId } }).data;
}

function Breaks({ row }: { row: Row }): ReactNode {
  const formatPrice = usePrice();
  const product = useProduct(row);
  if (!product) return null;
  return row.prices.map(({ minQuantity, price }) => (
    <Text key={minQuantity} inherit>
      {formatPrice(price, product.pricePer, product.unit)}
      {minQuantity > 1 && ` from ${formatNumber(minQuantity)}`}
    </Text>
  ));
}

function Name({ row }: { row: Row }): ReactNode {
  const name = useProduct(row)?.displayName ?? row.name;
  return <TwoLines below={row.sku}>{name}</TwoLines>;
}

function UsualPrice({ row }: { row: Row }): ReactNode {
  const formatPrice = usePrice();
  const product = useProduct(row);
  return product && formatPrice(product.price, product.pricePer, product.unit);
}

function Prices({ id }: { id: string }): ReactNode {
  const rows = usePage('/price-lists/{id}/products', { path: { id } });
  const [picked, setPicked] = useState<Schemas['ProductDto']>();
  const close = (): void => setPicked(undefined);
  const columns: Column<Row>[] = [
    { header: 'Product', cell: (row) => <Name row={row} /> },
    { header: 'Usual price', numeric: true, secondary: true, cell: (row) => <UsualPrice row={row} /> },
    { header: 'On this list', numeric: true, cell: (row) => <Breaks row={row} /> },
    {
      header: 'Actions',
      quiet: true,
      cell: ({ productId, sku }) => (
        <RecordActions
          key={productId}
          name={`the price of ${sku}`}
          consequence="This list's customers pay its usual price again."
          remove={() => api.delete('/price-lists/{id}/products/{productId}', { path: { id, productId } })}
        >
          {(closeRow) => <PricesForm path={{ id, productId }} close={closeRow} />}
        </RecordActions>
      ),
    },
  ];
  return (
    <Section title="Prices">
      <ProductPicker name={`price-list:${id}`} description="Scan a product to set its price." onPick={setPicked} />
      <PagedTable label="Prices" query={rows} columns={columns} empty="No product has a price on this list yet." />
      <Modal opened={picked !== undefined} onClose={close} title={picked?.displayName}>
        {picked && <PricesForm key={picked.id} path={{ id, productId: picked.id }} close={close} />}
      </Modal>
    </Section>
  );
}

export function PriceListPage(): ReactNode {
  const { id = '' } = useParams();
  const navigate = useNavigate();
  const query = useGet('/price-lists/{id}', { path: { id } });
  const list = query.data;
  const actions = list && (
    <>
      <DialogButton label="Rename">{(close) => <NameForm list={list} close={close} />}</DialogButton>
      <ConfirmButton
        label="Delete the list"
        title={`Delete ${list.name}?`}
        question="Its prices are lost, and its customers pay the usual ones. Past orders keep their prices."
        success="The price list is deleted."
        run={() => api.delete('/price-lists/{id}', { path: { id } }).then(() => navigate(LISTS.to))}
      />
    </>
  );
  return (
    <Page
      title={list?.name ?? 'Price list'}
      description="To give a customer these prices, choose this list on their page under Customers."
      back={LISTS}
      actions={actions}
    >
      <Loaded query={query}>{() => <Prices id={id} />}</Loaded>
    </Page>
  );
}
