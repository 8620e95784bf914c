import { Affix, Anchor, Avatar, Badge, Box, Button, Checkbox, Group, Paper, Space, Text } from '@mantine/core';
import { IconPhoto } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { QueryOf } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import { type Column, formatNumber, NOTHING, PagedTable, StatusBadge, usePage, usePrice } from '../kit';
import { LabelsButton } from './labels-button';
import type { Product } from './product';

function ProductName({ product: { id, displayName: name, sku, status, images } }: { product: Product }): ReactNode {
  return (
    <Group gap="sm" wrap="nowrap">
      <Avatar src={images?.[0]?.url} alt="" radius="sm" imageProps={{ loading: 'lazy' }}>
        <IconPhoto size={18} stroke={1.5} aria-hidden />
      </Avatar>
      <Box style={{ overflowWrap: 'anywhere' }}>
        <Anchor component={Link} to={`/products/${id}`} size="sm" fw={500}>
          {name}
        </Anchor>
        <Group gap="0 0.5rem">
          <Text size="xs" c="dimmed">
            {sku}
          </Text>
          {status !== 'active' && <StatusBadge status={status} />}
        </Group>
      </Box>
    </Group>
  );
}

function Available({ product, suffix = '' }: { product: Product; suffix?: string }): ReactNode {
  const { inventory, reorderPoint, status } = product;
  if (!product.tracksStock) return 'Service';
  const available = inventory?.available ?? 0;
  if (status !== 'active' || available > (reorderPoint ?? 0)) return formatNumber(available) + suffix;
  return available > 0 ? <Badge color="yellow">Low: {formatNumber(available)}</Badge> : <Badge color="red">Out</Badge>;
}

export function ProductTable({ query }: { query: QueryOf<'get', '/products'> }): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const priceOf = usePrice();
  const products = usePage('/products', { query: { ...query, expand: ['category', 'inventory', 'images'] } });
  const [selected, setSelected] = useState<string[]>([]);
  const select = (ids: string[]): void => setSelected([...new Set([...selected, ...ids])]);

  const selection: Column<Product> = {
    header: 'Selected',
    quiet: true,
    cell: ({ id, displayName: name }) => (
      <Checkbox
        aria-label={`Select ${name}`}
        checked={selected.includes(id)}
        onChange={({ target }) => (target.checked ? select([id]) : setSelected(selected.filter((each) => each !== id)))}
      />
    ),
    width: 40,
  };
  const columns: Column<Product>[] = [
    ...(isStaff ? [selection] : []),
    { header: 'Product', cell: (product) => <ProductName product={product} /> },
    {
      header: 'Categories',
      secondary: true,
      cell: ({ categories = [] }) => categories.map(({ name }) => name).join(', ') || NOTHING,
    },
    {
      header: 'Price',
      numeric: true,
      cell: (product) => (
        <>
          {priceOf(product.price, product.pricePer, product.unit)}
          <Box hiddenFrom="sm" fz="xs" c="dimmed">
            <Available product={product} suffix=" left" />
          </Box>
        </>
      ),
    },
    { header: 'Stock', numeric: true, secondary: true, cell: (product) => <Available product={product} /> },
  ];
  const isFiltered = Object.values(query).some((value) => value !== undefined);
  return (
    <>
      <PagedTable
        label="Products"
        query={products}
        columns={columns}
        empty={isFiltered ? 'No product matches.' : 'There are no products yet.'}
      />
      {/* Room to scroll the pagination clear of the bar. */}
      {selected.length > 0 && <Space h={32} />}
      {selected.length > 0 && (
        <Affix position={{ bottom: 16, left: '50%' }} zIndex={150} withinPortal={false} style={{ translate: '-50%' }}>
          <Paper withBorder shadow="md" p="xs" w="max-content" maw="95vw">
            <Group gap="xs" justify="center">
              <Text size="sm" ps={4} role="status">
                {formatNumber(selected.length)} selected
              </Text>
              <Button
                variant="subtle"
                size="compact-xs"
                onClick={() => select(products.data?.items.map(({ id }) => id) ?? [])}
              >
                Select page
              </Button>
              <Button variant="subtle" size="compact-xs" onClick={() => setSelected([])}>
                Clear
              </Button>
              <LabelsButton productIds={selected} size="xs" />
            </Group>
          </Paper>
        </Affix>
      )}
    </>
  );
}
