import { Alert, Button, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { SmartShelfError } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import { findProduct, ScanField, sound } from '../kit';

/** Opens the product that is scanned, and offers to make one for a barcode that none has. */
export function ProductScan(): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const navigate = useNavigate();
  const [unknown, setUnknown] = useState<string>();

  async function open(code: string): Promise<string> {
    setUnknown(undefined);
    try {
      const { product } = await findProduct(code);
      await navigate(`/products/${product.id}`);
      return product.displayName;
    } catch (error) {
      if (!(error instanceof SmartShelfError)) throw error;
      if (error.code === 'AMBIGUOUS_BARCODE') {
        await navigate(`/products?search=${encodeURIComponent(code)}`);
        return `Several products have the barcode ${code}.`;
      }
      if (error.status !== 404 || !isManager) throw error;
      sound('refused');
      setUnknown(code);
      return '';
    }
  }

  return (
    <>
      <ScanField name="products" autoFocus={false} description="A scan opens its product." onScan={open} />
      {unknown && (
        <Alert color="yellow">
          <Group justify="space-between">
            <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
              No product has the barcode <b>{unknown}</b>.
            </Text>
            <Button size="xs" component={Link} to={`/products/new?barcode=${encodeURIComponent(unknown)}`}>
              Make a product with it
            </Button>
          </Group>
        </Alert>
      )}
    </>
  );
}
