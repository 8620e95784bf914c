import { Column, Entity } from 'typeorm';
import { IdColumn, NowColumn, type Role } from '../../common/index.js';

@Entity('users')
export class User {
  @IdColumn()
  id: string;

  /** Trimmed and in lower case. */
  @Column('text', { unique: true })
  email: string;

  @Column({ type: 'text', nullable: true, collation: 'natural_order' })
  fullName: string | null;

  @Column('text', { nullable: true })
  department: string | null;

  @Column('text')
  role: Role;

  @Column('boolean', { default: true })
  active: boolean;

  @Column('text', { nullable: true })
  passwordHash: string | null;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}
