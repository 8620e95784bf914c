import type { Client } from './client.js';

export const SIGN_IN_ROLES = ['admin', 'manager', 'employee', 'customer'] as const;

export const emailOf = (account: string): string => `${account}@example.com`;

export function addressAt(houseNumber: number): object {
  return { line1: `${houseNumber} Example Street`, postalCode: '12345', city: 'Sampleton', country: 'US' };
}

export const addressOf = (customers: Client[], customer: Client): object =>
  addressAt(12 + 5 * customers.indexOf(customer));

export interface People {
  admin: Client;
  manager: Client;
  employee: Client;
  customers: Client[];
}

export async function createPeople(visitor: Client, password: string): Promise<People> {
  const admin = await visitor.signIn(emailOf('admin'), password);
  const create = async (account: string, role: string, fullName: string, department?: string): Promise<Client> => {
    await admin.post('/users', { email: emailOf(account), role, fullName, department, password });
    return visitor.signIn(emailOf(account), password);
  };
  const people = {
    admin,
    manager: await create('manager', 'manager', 'Shop Manager', 'Office'),
    employee: await create('employee', 'employee', 'Shop Assistant', 'Shop floor'),
    customers: [
      await create('customer', 'customer', 'Regular Customer'),
      await create('cafe', 'customer', 'Café Customer'),
      await create('office', 'customer', 'Office Customer'),
      await create('guesthouse', 'customer', 'Guesthouse Customer'),
    ],
  };
  for (const [index, customer] of people.customers.entries()) {
    const contact = { phone: `+1 202 555 011${index}`, addresses: [addressOf(people.customers, customer)] };
    await people.employee.patch(`/customers/${customer.userId}`, contact);
  }
  return people;
}
