import { Field } from '../../common/validation/index.js';
import { InvoicePartyDto } from '../../invoices/index.js';

const ENTRY_KINDS = ['sale', 'refund', 'settlement'] as const;

export class StatementEntryDto {
  @Field.choice(ENTRY_KINDS)
  kind: (typeof ENTRY_KINDS)[number];

  @Field.id({ description: 'That of the payment, the refund or the settlement.' })
  id: string;

  @Field.moment()
  createdAt: Date;

  @Field.id({ nullable: true, description: 'Null for a settlement.' })
  orderId: string | null;

  @Field.integer({ nullable: true, example: 17 })
  orderNumber: number | null;

  @Field.text({
    nullable: true,
    example: 'INV-12',
    description: "A sale's invoice, or a refund's credit note. It is null for the few seconds until that is issued.",
  })
  documentNumber: string | null;

  @Field.texts({ example: [], description: 'The types of tender in which a settlement was paid.' })
  paidBy: string[];

  @Field.integer({
    example: 4500,
    description: 'By how much it changed the balance. Of a split payment, that is the part on account.',
  })
  amount: number;

  @Field.integer({ example: 4500, description: 'What the customer owed afterwards.' })
  balance: number;
}

export class StatementDto {
  @Field.id()
  customerId: string;

  @Field.text({ example: 'USD' })
  currency: string;

  @Field.moment()
  from: Date;

  @Field.moment()
  to: Date;

  @Field.object(InvoicePartyDto)
  seller: InvoicePartyDto;

  @Field.object(InvoicePartyDto, { nullable: true, description: 'Null once the customer is erased.' })
  buyer: InvoicePartyDto | null;

  @Field.integer({ example: 0, description: 'What the customer owed before `from`.' })
  openingBalance: number;

  @Field.list(StatementEntryDto, { description: 'Oldest first.' })
  entries: StatementEntryDto[];

  @Field.integer({ example: 4500, description: 'What the customer owed at `to`. Below 0, the shop owes it.' })
  closingBalance: number;

  @Field.integer({ nullable: true, example: 100_000, description: 'As it is today. Null means no credit.' })
  creditLimit: number | null;
}
