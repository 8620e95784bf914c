import { Column, Entity } from 'typeorm';
import { IdColumn, NowColumn, TimeColumn } from '../../common/database/index.js';
import type { Role } from '../../common/http/index.js';

@Entity('users')
export class User {
  @IdColumn()
  id: string;

  /**
   * An API key acts as a user of its own, so that whatever names an actor can name either. An erasure leaves an empty
   * row for the same reason.
   */
  @Column('text', { default: 'person' })
  kind: 'person' | 'api_key' | 'erased';

  /** Trimmed and in lower case. */
  @Column('text', { unique: true })
  email: string;

  @Column('boolean', { default: false })
  emailVerified: boolean;

  /** More than one party has laid claim to the unverified address, so a link alone does not say who made the account. */
  @Column('boolean', { default: false })
  emailDisputed: boolean;

  /** The address that a change is waiting to have confirmed. */
  @Column('text', { nullable: true })
  pendingEmail: string | null;

  /** An admin's change may be meant to take the account from its holder, who therefore cannot cancel it. */
  @Column('boolean', { default: false })
  pendingEmailByAdmin: boolean;

  @Column({ type: 'text', nullable: true, collation: 'natural_order' })
  fullName: string | null;

  @Column('text', { nullable: true })
  department: string | null;

  @Column('text')
  role: Role;

  @Column('boolean', { default: true })
  active: boolean;

  /** An account that made itself is trusted less, since anyone can make any number. */
  @Column('boolean', { default: false })
  madeByStaff: boolean;

  @Column('text', { nullable: true })
  passwordHash: string | null;

  /** Newest first. */
  @Column('text', { array: true, default: [] })
  earlierPasswordHashes: string[];

  /** Null without a password. */
  @TimeColumn({ nullable: true })
  passwordChangedAt: Date | null;

  @Column('boolean', { default: false })
  requireMfa: boolean;

  /** Whether a factor is verified. */
  @Column('boolean', { default: false })
  mfaEnabled: boolean;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}
