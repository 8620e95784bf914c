export { Customer } from './customer.entity.js';
export { CustomerDto, toCustomerDto } from './customers.dto.js';
export { Customers } from './customers.js';
export { CUSTOMER_ENTITIES, CustomersModule } from './customers.module.js';
