import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { NowColumn } from '../../common/database/index.js';

/** A user's account at a provider. */
@Entity('identities')
export class Identity {
  @PrimaryColumn('text')
  provider: string;

  /** The provider's lasting id, never an address: those change hands. For `oidc` it includes the issuer. */
  @PrimaryColumn('text')
  subject: string;

  @Index()
  @Column('uuid')
  @ForeignKey('users')
  userId: string;

  @NowColumn()
  createdAt: Date;
}
