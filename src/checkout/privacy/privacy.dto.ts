import { AccountDataDto } from '../../auth/index.js';
import { Field } from '../../common/validation/index.js';
import { CustomerDto } from '../../customers/index.js';
import { InvoiceDto } from '../../invoices/index.js';
import { FulfillmentDto, OrderDto, ReturnDto } from '../../orders/index.js';
import { PaymentDto, RefundDto } from '../../payments/index.js';
import { ReviewDto } from '../../products/index.js';
import { SettlementDto } from '../../tills/index.js';

export class CustomerExportDto {
  @Field.moment()
  exportedAt: Date;

  @Field.object(CustomerDto)
  customer: CustomerDto;

  @Field.object(AccountDataDto, {
    nullable: true,
    description: 'Null without a sign-in. That of a member of staff is shown only to its holder and to an admin.',
  })
  account: AccountDataDto | null;

  @Field.texts({ description: "The IP addresses that a guest's limits still count against." })
  networks: string[];

  @Field.list(OrderDto)
  orders: OrderDto[];

  @Field.list(FulfillmentDto)
  fulfillments: FulfillmentDto[];

  @Field.list(ReturnDto)
  returns: ReturnDto[];

  @Field.list(PaymentDto)
  payments: PaymentDto[];

  @Field.list(RefundDto)
  refunds: RefundDto[];

  @Field.list(SettlementDto)
  settlements: SettlementDto[];

  @Field.list(InvoiceDto)
  invoices: InvoiceDto[];

  @Field.list(ReviewDto)
  reviews: ReviewDto[];
}

export class ErasureDto {
  @Field.id()
  customerId: string;

  @Field.moment({ description: 'When the customer was first erased.' })
  erasedAt: Date;

  @Field.ids({ description: 'The unpaid orders that this erasure cancelled.' })
  cancelledOrderIds: string[];

  @Field.ids({ description: 'Paid orders with units left. Refund them, or ship them to the address on their invoice.' })
  unshippedOrderIds: string[];

  @Field.ids({ description: 'Other customers with the same email address. They were not erased.' })
  sameEmailCustomerIds: string[];
}
