import { Column, Entity, Index } from 'typeorm';
import type { Address } from '../../common/address.js';
import { IdColumn, NowColumn } from '../../common/database/index.js';

/** The same in every shop, so that the default location costs no look-up. */
export const MAIN_LOCATION_ID = '019b0000-0000-7000-8000-000000000001';

@Entity('locations')
@Index('locations_code_idx', { synchronize: false })
export class Location {
  @IdColumn()
  id: string;

  @Column({ type: 'text', collation: 'natural_order' })
  code: string;

  @Column({ type: 'text', collation: 'natural_order' })
  name: string;

  @Column('jsonb', { nullable: true })
  address: Address | null;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}
