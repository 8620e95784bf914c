import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { IdColumn, NowColumn, TimeColumn } from '../../common/database/index.js';

export const TRANSPORTS = ['ble', 'cable', 'hybrid', 'internal', 'nfc', 'smart-card', 'usb'] as const;
export type Transport = (typeof TRANSPORTS)[number];

@Entity('passkeys')
export class Passkey {
  @IdColumn()
  id: string;

  @Index()
  @Column('uuid')
  @ForeignKey('users')
  userId: string;

  @Column('text')
  name: string;

  /** The relying party's id. An authenticator offers the passkey for this domain only. */
  @Column('text')
  domain: string;

  /** In base64url, as the authenticator chose it. */
  @Column('text', { unique: true })
  credentialId: string;

  /** A COSE key in base64url. */
  @Column('text')
  publicKey: string;

  /** It stays 0 for a passkey that is synced. For any other, a count that does not rise betrays a copy. */
  @Column('bigint')
  signCount: number;

  @Column('text', { array: true })
  transports: Transport[];

  /** From a password reset until it is next used as a second factor, since a thief of the old password may have enrolled it. */
  @Column('boolean', { default: false })
  secondFactorOnly: boolean;

  @TimeColumn({ nullable: true })
  lastUsedAt: Date | null;

  @NowColumn()
  createdAt: Date;
}

/** A challenge that has been answered, kept until it would be refused for its age anyway. */
@Entity('spent_passkey_challenges')
export class SpentChallenge {
  @PrimaryColumn('text')
  nonce: string;

  @TimeColumn()
  expiresAt: Date;
}
