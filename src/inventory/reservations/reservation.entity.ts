import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';

/** Units that an order still holds. The row shrinks as they ship or are released, and goes with the last one. */
@Entity('reservations')
@ForeignKey('stock_levels', ['productId', 'locationId'], ['productId', 'locationId'])
@Index(['productId', 'locationId'])
@Check('reservation_holds_stock', 'quantity > 0')
export class Reservation {
  @PrimaryColumn('uuid')
  @ForeignKey('orders')
  orderId: string;

  @PrimaryColumn('uuid')
  productId: string;

  @Column('uuid')
  locationId: string;

  @Column('bigint')
  quantity: number;
}
