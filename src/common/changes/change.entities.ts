import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

export type RecordKind = 'product' | 'level' | 'order';

/** When a record last changed, in milliseconds since 1970. A level has the id of its product. */
@Entity('change_marks')
@Index(['kind', 'changedMs'])
export class ChangeMark {
  @PrimaryColumn('text')
  kind: RecordKind;

  @PrimaryColumn('uuid')
  id: string;

  /** The nil UUID for all but levels. */
  @PrimaryColumn('uuid')
  locationId: string;

  @Column('bigint')
  changedMs: number;

  /** The time of the look that last found a level's stock changed, or 0. Unlike a counter, it rises across a restore. */
  @Column('bigint')
  stockVersion: number;
}

/** The times of the last two looks at the notes. Its one row is also the lock that makes looks take turns. */
@Entity('change_clock')
export class ChangeClock {
  @PrimaryColumn('boolean', { default: true })
  id: boolean;

  @Column('bigint')
  lookedMs: number;

  @Column('bigint')
  previousMs: number;
}
