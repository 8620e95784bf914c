import type { ReactNode } from 'react';
import { Outlet, Route, Routes } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { Page, PageTabs } from '../kit';
import { NotFound } from '../shell/not-found';
import { PriceListPage } from './price-lists/price-list-page';
import { PriceLists } from './price-lists/price-lists';
import { Promotions } from './promotions/promotions';
import { ShippingMethods } from './shipping/shipping-methods';
import { Details } from './store/details';
import { FirstRun } from './store/first-run';
import { TaxRates } from './tax/tax-rates';

const TABS = [
  { to: '/shop', label: 'Details' },
  { to: '/shop/tax', label: 'Tax' },
  { to: '/shop/shipping', label: 'Shipping' },
  { to: '/shop/promotions', label: 'Promotions' },
  { to: '/shop/price-lists', label: 'Price lists' },
];

export default function ShopRoutes(): ReactNode {
  const isAdmin = useAuth().hasRole('admin');
  const frame = (
    <Page title="Shop set-up">
      <PageTabs tabs={TABS}>
        <Outlet />
      </PageTabs>
    </Page>
  );
  return (
    <Routes>
      <Route element={frame}>
        <Route index element={<Details />} />
        <Route path="tax" element={<TaxRates />} />
        <Route path="shipping" element={<ShippingMethods />} />
        <Route path="promotions" element={<Promotions />} />
        <Route path="price-lists" element={<PriceLists />} />
      </Route>
      <Route path="price-lists/:id" element={<PriceListPage />} />
      {isAdmin && <Route path="welcome" element={<FirstRun />} />}
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
