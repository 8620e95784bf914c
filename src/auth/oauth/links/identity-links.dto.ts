import { Field } from '../../../common/validation/index.js';

export class IdentityDto {
  @Field.text({ example: 'google' })
  provider: string;

  @Field.moment()
  createdAt: Date;
}
