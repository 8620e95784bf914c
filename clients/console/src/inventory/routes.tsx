import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Outlet, Route, Routes } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { Page, PageTabs } from '../kit';
import { NotFound } from '../shell/not-found';
import { CountPage } from './counts/count-page';
import { CountsTab } from './counts/counts-tab';
import { LocationsTab } from './locations/locations-tab';
import { LotPage } from './lots/lot-page';
import { LotsTab } from './lots/lots-tab';
import { PurchaseOrderPage } from './purchasing/purchase-order-page';
import { PurchaseOrdersTab } from './purchasing/purchase-orders-tab';
import { ReceivePage } from './purchasing/receive-page';
import { ReorderTab } from './purchasing/reorder-tab';
import { Scanner } from './scan/scanner';
import { SerialPage } from './serials/serial-page';
import { SerialsTab } from './serials/serials-tab';
import { Levels } from './stock/levels';
import { ProductStockPage } from './stock/product-stock-page';
import { SupplierPage } from './suppliers/supplier-page';
import { SuppliersTab } from './suppliers/suppliers-tab';

function StockTab(): ReactNode {
  return (
    <Stack>
      <Scanner />
      <Levels />
    </Stack>
  );
}

const TABS = [
  { path: '', label: 'Stock', Tab: StockTab, leastRole: 'employee' },
  { path: 'purchase-orders', label: 'Purchase orders', Tab: PurchaseOrdersTab, leastRole: 'employee' },
  { path: 'counts', label: 'Counts', Tab: CountsTab, leastRole: 'employee' },
  { path: 'reorder', label: 'Reorder', Tab: ReorderTab, leastRole: 'manager' },
  { path: 'suppliers', label: 'Suppliers', Tab: SuppliersTab, leastRole: 'employee' },
  { path: 'lots', label: 'Lots', Tab: LotsTab, leastRole: 'employee' },
  { path: 'serials', label: 'Serial numbers', Tab: SerialsTab, leastRole: 'employee' },
  { path: 'locations', label: 'Locations', Tab: LocationsTab, leastRole: 'employee' },
] as const;

export default function InventoryRoutes(): ReactNode {
  const { hasRole } = useAuth();
  const tabs = TABS.filter(({ leastRole }) => hasRole(leastRole));
  const frame = (
    <Page title="Inventory">
      <PageTabs tabs={tabs.map(({ path, label }) => ({ to: path ? `/inventory/${path}` : '/inventory', label }))}>
        <Outlet />
      </PageTabs>
    </Page>
  );
  return (
    <Routes>
      <Route element={frame}>
        {tabs.map(({ path, Tab }) => (
          <Route key={path} path={path} element={<Tab />} />
        ))}
      </Route>
      <Route path="products/:id" element={<ProductStockPage />} />
      <Route path="lots/:id" element={<LotPage />} />
      <Route path="counts/:id" element={<CountPage />} />
      <Route path="purchase-orders/:id" element={<PurchaseOrderPage />} />
      <Route path="purchase-orders/:id/receive" element={<ReceivePage />} />
      <Route path="serials/:id" element={<SerialPage />} />
      <Route path="suppliers/:id" element={<SupplierPage />} />
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
