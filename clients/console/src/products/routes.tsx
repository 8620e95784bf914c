import type { ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { NotFound } from '../shell/not-found';
import { CategoriesPage } from './categories-page';
import { AddVariantsPage, NewProductPage } from './create/create-pages';
import { ImportPage } from './import/import-page';
import { ImportRunPage } from './import/import-run-page';
import { ProductPage } from './product-page';
import { ProductsPage } from './products-page';

export default function ProductRoutes(): ReactNode {
  const isManager = useAuth().hasRole('manager');
  return (
    <Routes>
      <Route index element={<ProductsPage />} />
      <Route path="categories" element={isManager ? <CategoriesPage /> : <NotFound />} />
      <Route path="import" element={isManager ? <ImportPage /> : <NotFound />} />
      <Route path="import/:id" element={isManager ? <ImportRunPage /> : <NotFound />} />
      <Route path="new" element={isManager ? <NewProductPage /> : <NotFound />} />
      <Route path=":id/add-variants" element={isManager ? <AddVariantsPage /> : <NotFound />} />
      <Route path=":id" element={<ProductPage />} />
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
