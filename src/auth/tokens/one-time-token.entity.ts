import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '../../common/database/index.js';

export type TokenPurpose = 'verification' | 'reset' | 'email_change' | 'admin_email_change' | 'mfa' | 'oauth';
export type TokenData = Record<string, string | null | undefined>;

@Entity('one_time_tokens')
export class OneTimeToken {
  @PrimaryColumn('text')
  hash: string;

  @Column('text')
  purpose: TokenPurpose;

  @Index()
  @Column('uuid')
  @ForeignKey('users')
  userId: string;

  @Column('jsonb')
  data: TokenData;

  @TimeColumn()
  expiresAt: Date;
}
