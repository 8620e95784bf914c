import type { ReactNode } from 'react';
import { Route, Routes, useParams } from 'react-router';
import { Loaded, useGet } from '../kit';
import { NotFound } from '../shell/not-found';
import type { Customer } from './customer';
import { CustomerPage } from './customer-page';
import { CustomersPage } from './customers-page';
import { StatementPage } from './statement-page';

function OfCustomer({ View }: { View: (props: { customer: Customer }) => ReactNode }): ReactNode {
  const { id = '' } = useParams();
  return (
    <Loaded query={useGet('/customers/{id}', { path: { id } })}>
      {(customer) => <View key={id} customer={customer} />}
    </Loaded>
  );
}

export default function CustomerRoutes(): ReactNode {
  return (
    <Routes>
      <Route index element={<CustomersPage />} />
      <Route path=":id" element={<OfCustomer View={CustomerPage} />} />
      <Route path=":id/statement" element={<OfCustomer View={StatementPage} />} />
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
