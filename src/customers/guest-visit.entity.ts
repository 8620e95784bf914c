import { Column, Entity, ForeignKey, Index } from 'typeorm';
import { NowColumn } from '../common/database/index.js';

/** A guest has ordered or paid from this network, and counts against its limits. */
@Entity('guest_visits')
export class GuestVisit {
  @Column('uuid', { primary: true })
  @ForeignKey('customers', { onDelete: 'CASCADE' })
  guestId: string;

  /** An IPv4 address, or the first 64 bits of an IPv6 one. */
  @Index()
  @Column('text', { primary: true })
  network: string;

  @NowColumn()
  seenAt: Date;
}
