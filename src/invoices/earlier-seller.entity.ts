import { Check, Column, Entity, PrimaryColumn } from 'typeorm';
import type { Party } from './document.js';

/** The seller on the documents that an upgrade stored. It is written once. */
@Entity('earlier_seller')
@Check('earlier_seller_is_single', 'singleton')
export class EarlierSeller {
  @PrimaryColumn('boolean', { default: true })
  singleton: boolean;

  @Column('jsonb')
  seller: Party;
}
