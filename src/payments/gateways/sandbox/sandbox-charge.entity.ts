import { Column, Entity, PrimaryColumn } from 'typeorm';

export type SandboxStatus = 'authorized' | 'requires_action' | 'captured' | 'voided';

/** The sandbox's own books. They are in the database so that every replica sees the same gateway. */
@Entity('sandbox_charges')
export class SandboxCharge {
  @PrimaryColumn('uuid')
  attemptId: string;

  @Column('text')
  token: string;

  @Column('text')
  status: SandboxStatus;
}
