import type { ReactNode } from 'react';
import { type Figure, Figures } from '../figures';
import type { Session } from './session';

/** How the cash that should be in the drawer comes about. */
export function Drawer({
  session: { openingCash, takings, paidIn, paidOut, expectedCash },
}: {
  session: Session;
}): ReactNode {
  const { sales = 0, refunds = 0, settlements = 0 } = takings.find(({ type }) => type === 'cash') ?? {};
  const changes: Figure[] = [
    ['Cash sales', sales],
    ['Cash refunds', -refunds],
    ['Paid towards accounts', settlements],
    ['Put in', paidIn],
    ['Taken out', -paidOut],
  ];
  const rows: Figure[] = [['Float', openingCash], ...changes.filter(([, amount]) => amount !== 0)];
  return <Figures rows={rows} sum={['Expected cash', expectedCash]} />;
}
