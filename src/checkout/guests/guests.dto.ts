import { Field } from '../../common/validation/index.js';

export class CreateGuestDto {
  @Field.email({ description: 'Where the receipt goes.' })
  email: string;
}

export class GuestTokenDto {
  @Field.text({ description: 'Send it as `Authorization: Bearer ...`. It cannot be refreshed.' })
  accessToken: string;

  @Field.integer({ example: 86_400, description: 'The seconds until it expires.' })
  expiresIn: number;
}
