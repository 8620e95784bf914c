import { Field } from '../../common/validation/index.js';
import { AllowShortField } from '../ledger/allow-short.js';
import { CostPerField } from '../ledger/cost-per.js';
import { StockChangeDto } from '../ledger/movements.dto.js';

export class CorrectionDto {
  @Field.text({
    optional: true,
    nullable: true,
    max: 1000,
    multiline: true,
    example: 'Booked twice',
    description: 'Why. The ledger keeps it.',
  })
  note?: string | null;
}

/** A correction that may take stock out. */
export class RemovalDto extends CorrectionDto {
  @AllowShortField()
  allowShort?: boolean;
}

export class CreateRevaluationDto extends StockChangeDto {
  @Field.money({ example: 450, description: 'The right cost of what is on hand, in minor units.' })
  unitCost: number;

  @CostPerField({ optional: true })
  costPer?: number;

  @Field.id({
    optional: true,
    description: 'Each location has a cost of its own. Without this, it is the default one.',
  })
  locationId?: string;
}
