import { Module } from '@nestjs/common';
import { Accounts } from './accounts.js';
import { Customer } from './customer.entity.js';
import { CustomersController } from './customers.controller.js';
import { Customers } from './customers.js';
import { CustomersService } from './customers.service.js';

export const CUSTOMER_ENTITIES = [Customer];

@Module({
  controllers: [CustomersController],
  providers: [Accounts, Customers, CustomersService],
  exports: [Accounts, Customers],
})
export class CustomersModule {}
