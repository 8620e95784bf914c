import type { ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { NotFound } from '../shell/not-found';
import { EditOrderPage } from './draft/edit-order-page';
import { NewOrderPage } from './draft/new-order-page';
import { OrderPage } from './order-page';
import { OrdersPage } from './orders-page';

export default function OrderRoutes(): ReactNode {
  return (
    <Routes>
      <Route index element={<OrdersPage />} />
      <Route path="new" element={<NewOrderPage />} />
      <Route path=":id" element={<OrderPage />} />
      <Route path=":id/edit" element={<EditOrderPage />} />
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
