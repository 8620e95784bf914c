import { completeOf, Field } from '../../common/validation/index.js';
import { LotRefDto } from '../lots/lots.dto.js';

export class ScanQuery {
  @Field.scan({ example: '4006381333931', description: 'As the scanner sent it. A group separator is `%1D`.' })
  code: string;
}

export class ScannedLotDto extends completeOf(LotRefDto) {}

export class ScanDto {
  @Field.id()
  productId: string;

  @Field.integer({ example: 1, description: 'The units that the code stands for, such as 12 for a case.' })
  quantity: number;

  @Field.object(ScannedLotDto, {
    optional: true,
    description: 'From GS1 data. Without a date in the code, it has that of the known lot.',
  })
  lot?: ScannedLotDto;

  @Field.text({ optional: true, example: 'SN-1001' })
  serial?: string;
}
