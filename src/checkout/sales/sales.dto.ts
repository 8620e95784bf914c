import { Field } from '../../common/validation/index.js';
import { LotField, type LotRefDto, SerialsField } from '../../inventory/index.js';
import { CreateOrderDto, NewOrderLineDto, OrderDto } from '../../orders/index.js';
import { type NewTenderDto, TenderDto, type TenderedDto, TendersField, TillField } from '../../tills/index.js';

export class SaleLineDto extends NewOrderLineDto {
  @LotField('The lot that is handed over. By default, the first to expire.')
  lot?: LotRefDto;

  @SerialsField()
  serials?: string[];
}

export class CreateSaleDto extends CreateOrderDto {
  @Field.list(SaleLineDto, { min: 1, max: 1000 })
  declare lines: SaleLineDto[];

  @TendersField({ min: 0, description: 'Only cash may exceed what is due. A sale that costs nothing needs none.' })
  tenders: NewTenderDto[];

  @TillField()
  tillSessionId?: string;

  @Field.flag({
    optional: true,
    description:
      'The goods are in hand, so book what the stock lacks as found. It does nothing for a product that an order holds, or whose lot is not named.',
  })
  bookFound?: boolean;
}

export class SaleDto extends OrderDto implements TenderedDto {
  @Field.id({ nullable: true, description: 'Null where it cost nothing.' })
  paymentId: string | null;

  @Field.list(TenderDto)
  tenders: TenderDto[];

  @Field.integer({ example: 1002, description: 'The cash to hand back.' })
  change: number;

  @Field.id({ nullable: true })
  tillSessionId: string | null;
}
