import { Column, Entity, ForeignKey, Index } from 'typeorm';
import { TimeColumn } from '../../common/database/index.js';

/** The timetable of a customer who is a guest. */
@Entity('guests')
@Index(['reviewAt'], { where: 'review_at IS NOT NULL' })
export class Guest {
  @Column('uuid', { primary: true })
  @ForeignKey('customers', { onDelete: 'CASCADE' })
  id: string;

  /** When the token ends. */
  @TimeColumn()
  expiresAt: Date;

  /**
   * When `GuestReviews` next looks at the guest. The trigger function `review_guests` brings it forward when the email
   * address gains a verified account or is corrected, so that auth need not know of this table.
   */
  @TimeColumn({ nullable: true })
  reviewAt: Date | null;
}
