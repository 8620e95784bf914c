import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { IdColumn, NowColumn, TimeColumn } from '../../common/database/index.js';

/** Units of a product that are told apart from the rest by a code: a lot, or the one unit of a serial number. */
@Entity('lots')
@Index(['productId', 'code', 'isSerial'], { unique: true })
@Index(['productId', 'codeKey', 'isSerial'], { unique: true, where: 'NOT is_twin' })
@Index(['codeKey'], { where: 'is_serial' })
@Index(['knownExpired', 'expiresOn'])
export class Lot {
  @IdColumn()
  id: string;

  @Column('uuid')
  @ForeignKey('products')
  productId: string;

  @Column('text')
  code: string;

  /** What makes two codes the same, whatever their case. */
  @Column('text')
  codeKey: string;

  @Column('boolean', { default: false })
  isSerial: boolean;

  /** Storage format 1 allows lots whose codes differ only in case. The ledger names each, so they cannot be merged. */
  @Column('boolean', { default: false })
  isTwin: boolean;

  /** The last day on which it may be sold, in the store's time zone. */
  @Column('date', { nullable: true })
  expiresOn: string | null;

  /** Whether the lot had expired when its holds were last looked at. Sales go by the date itself. */
  @Column('boolean', { default: false })
  knownExpired: boolean;

  @TimeColumn({ nullable: true })
  recalledAt: Date | null;

  @NowColumn()
  createdAt: Date;
}

/** A lot's share of a level. It changes only under that level's lock. */
@Entity('lot_levels')
@ForeignKey('stock_levels', ['productId', 'locationId'], ['productId', 'locationId'])
@Index(['productId', 'locationId'], { where: 'on_hand > 0' })
@Index('serial_is_in_one_place', ['lotId'], { unique: true, where: 'is_serial AND on_hand > 0' })
@Check('serial_is_one_unit', 'NOT is_serial OR on_hand <= 1')
@Check('lot_is_never_oversold', '0 <= reserved AND reserved <= on_hand')
export class LotLevel {
  @PrimaryColumn('uuid')
  @ForeignKey('lots')
  lotId: string;

  @PrimaryColumn('uuid')
  locationId: string;

  @Column('uuid')
  productId: string;

  @Column('bigint')
  onHand: number;

  @Column('bigint')
  reserved: number;

  /** A copy of the lot's flag, for the constraints. */
  @Column('boolean', { default: false })
  isSerial: boolean;
}

/** A lot's share of a reservation. */
@Entity('lot_reservations')
@ForeignKey('lot_levels', ['lotId', 'locationId'], ['lotId', 'locationId'])
@Check('lot_reservation_holds_stock', 'quantity > 0')
export class LotReservation {
  @PrimaryColumn('uuid')
  @ForeignKey('orders')
  orderId: string;

  @Index()
  @PrimaryColumn('uuid')
  lotId: string;

  @PrimaryColumn('uuid')
  locationId: string;

  @Column('bigint')
  quantity: number;
}

/** Units of a lot that came back from an order but not into stock, so that the ledger does not know of them. */
@Entity('discarded_returns')
@Index(['lotId', 'orderId'])
export class DiscardedReturn {
  @IdColumn()
  id: string;

  @Column('uuid')
  @ForeignKey('orders')
  orderId: string;

  @Column('uuid')
  @ForeignKey('lots')
  lotId: string;

  @Column('bigint')
  quantity: number;

  @Column('uuid')
  actorId: string;

  @TimeColumn()
  createdAt: Date;
}
