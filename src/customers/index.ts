export { Accounts } from './accounts.js';
export { customersWithIds, saveCustomers } from './bulk-customers.js';
export type { CustomerDetails } from './bulk-customers.queries.js';
export { Customer } from './customer.entity.js';
export { CustomerDto, toCustomerDto } from './customers.dto.js';
export { CreditLimitExceededError } from './customers.errors.js';
export { Customers } from './customers.js';
export { CUSTOMER_ENTITIES, CustomersModule } from './customers.module.js';
export { GuestVisits } from './guest-visits.js';
