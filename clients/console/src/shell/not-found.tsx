import type { ReactNode } from 'react';
import { Empty, Page } from '../kit';

export function NotFound(): ReactNode {
  return (
    <Page title="Nothing here" back={{ to: '/', label: 'Home' }}>
      <Empty>This page does not exist, or your role may not see it.</Empty>
    </Page>
  );
}
