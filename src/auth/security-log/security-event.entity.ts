import { Column, Entity, ForeignKey, Index } from 'typeorm';
import { IdColumn, NowColumn } from '../../common/database/index.js';

export const SECURITY_EVENT_TYPES = [
  'sign_up',
  'sign_in',
  'sign_in_failed',
  'sign_out',
  'account_locked',
  'account_unlocked',
  'session_revoked',
  'refresh_token_reused',
  'email_verified',
  'email_change_requested',
  'email_change_cancelled',
  'email_changed',
  'account_claimed',
  'identity_linked',
  'identity_unlinked',
  'password_changed',
  'password_reset_requested',
  'password_reset',
  'mfa_factor_added',
  'mfa_factor_removed',
  'mfa_recovery_codes_replaced',
  'mfa_requirement_changed',
  'mfa_reset',
  'passkey_added',
  'passkey_renamed',
  'passkey_removed',
  'user_created',
  'user_enabled',
  'user_disabled',
  'role_changed',
  'api_key_created',
  'api_key_revoked',
  'customer_erased',
] as const;
export type SecurityEventType = (typeof SECURITY_EVENT_TYPES)[number];

@Entity('security_events')
@Index(['createdAt', 'seq'])
@Index(['userId', 'createdAt'])
export class SecurityEvent {
  @IdColumn()
  id: string;

  @Column({ type: 'bigint', generated: 'identity', generatedIdentity: 'ALWAYS' })
  seq: number;

  @Column('text')
  type: SecurityEventType;

  @Column('uuid', { nullable: true })
  @ForeignKey('users')
  userId: string | null;

  @Column('text', { nullable: true })
  email: string | null;

  @Column('uuid', { nullable: true })
  @ForeignKey('users')
  actorId: string | null;

  @Column('text', { nullable: true })
  provider: string | null;

  @Column('text', { nullable: true })
  ip: string | null;

  @Column('text', { nullable: true })
  userAgent: string | null;

  @Column('jsonb', { default: {} })
  details: Record<string, string>;

  @NowColumn()
  createdAt: Date;
}
