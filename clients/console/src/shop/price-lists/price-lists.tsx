import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { type Column, DialogButton, formatNumber, PagedTable, Section, usePage } from '../../kit';
import { NameForm } from './name-form';

function ProductCount({ id }: { id: string }): ReactNode {
  const { data } = usePage('/price-lists/{id}/products', { path: { id }, query: { limit: 1 } });
  return formatNumber(data?.pagination.total);
}

const COLUMNS: Column<Schemas['PriceListDto']>[] = [
  {
    header: 'Price list',
    cell: ({ id, name }) => (
      <Anchor component={Link} to={`/shop/price-lists/${id}`} inherit>
        {name}
      </Anchor>
    ),
  },
  { header: 'Products', numeric: true, cell: ({ id }) => <ProductCount id={id} /> },
];

export function PriceLists(): ReactNode {
  const lists = usePage('/price-lists', {});
  const add = (
    <DialogButton label="Add a price list" variant="filled">
      {(close) => <NameForm close={close} />}
    </DialogButton>
  );
  return (
    <Section title="Price lists" actions={add}>
      <Text size="sm" c="dimmed">
        A price list has special prices for some customers, such as the trade, and lower ones for larger quantities.
      </Text>
      <PagedTable label="Price lists" query={lists} columns={COLUMNS} empty="No price lists yet." />
    </Section>
  );
}
