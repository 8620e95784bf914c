import type { ReactNode } from 'react';
import { RecordLink } from '../kit';

interface StockLinkProps {
  productId: string;
  name: string;
  /** A line of a document has none, as its name holds the options already. */
  displayName?: string;
  sku: string;
}

export function StockLink({ productId, name, displayName = name, sku }: StockLinkProps): ReactNode {
  return (
    <RecordLink to={`/inventory/products/${productId}`} detail={sku}>
      {displayName}
    </RecordLink>
  );
}
