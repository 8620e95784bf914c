import { type Role, ROLES } from '../../common/http/index.js';
import { Field } from '../../common/validation/index.js';
import type { User } from './user.entity.js';

export class ActorDto {
  @Field.id()
  id: string;

  @Field.choice(['person', 'api_key', 'erased'])
  kind: User['kind'];

  @Field.text({ nullable: true, description: "A person's full name, or an API key's name.", example: 'Shop Assistant' })
  name: string | null;

  @Field.choice(ROLES)
  role: Role;
}
