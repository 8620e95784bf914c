import { Field } from '../common/validation/index.js';

export class BackupStatusDto {
  @Field.moment({ nullable: true, description: 'When the last backup was made, by the schedule or by the command.' })
  lastAt: Date | null;

  @Field.integer({ description: 'How often the server makes one by itself. 0 if it does not.', example: 24 })
  intervalHours: number;

  @Field.text({ nullable: true, description: 'Where it puts them.', example: '/srv/shop/data/backups' })
  folder: string | null;

  @Field.text({ nullable: true, description: 'Says that the last one is too old, or why the last try failed.' })
  problem: string | null;
}
