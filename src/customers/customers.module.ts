import { Module } from '@nestjs/common';
import { DownloadsModule } from '../files/downloads/index.js';
import { Accounts } from './accounts.js';
import { Customer } from './customer.entity.js';
import { CustomersController } from './customers.controller.js';
import { Customers } from './customers.js';
import { CustomersService } from './customers.service.js';
import { GuestVisit } from './guest-visit.entity.js';
import { GuestVisits } from './guest-visits.js';

export const CUSTOMER_ENTITIES = [Customer, GuestVisit];

@Module({
  imports: [DownloadsModule],
  controllers: [CustomersController],
  providers: [Accounts, Customers, CustomersService, GuestVisits],
  exports: [Accounts, Customers, GuestVisits],
})
export class CustomersModule {}
