import type { Schemas } from 'smart-shelf-sdk';
import { api } from '../kit';

export type Customer = Schemas['CustomerDto'];

export interface CustomerFormProps {
  customer: Customer;
  close: () => void;
}

export const BACK_TO_CUSTOMERS = { to: '/customers', label: 'Customers' };

export function readCustomer(id: string): Promise<Customer> {
  return api.get('/customers/{id}', { path: { id } });
}
