interface OrderEvent {
  orderId: string;
  number: number;
}

interface PaymentEvent {
  paymentId: string;
  orderId: string;
  amount: number;
  currency: string;
  gateway: string | null;
}

type RefundEvent = Omit<PaymentEvent, 'gateway'> & { refundId: string };

type DisputeEvent = Omit<PaymentEvent, 'gateway'> & { disputeId: string; status: string };

interface PurchaseEvent {
  purchaseOrderId: string;
  number: number;
  supplierId: string;
}

interface ProductEvent {
  productId: string;
  sku: string;
}

/** What each event carries. Logs and webhooks show it, so it holds no secret and no personal data. */
export interface EventData {
  product_created: ProductEvent;
  product_updated: ProductEvent;
  product_deleted: ProductEvent;
  /** An import of products has no `kind`. */
  import_completed: {
    importId: string;
    kind?: 'customers' | 'suppliers';
    created: number;
    updated: number;
    unchanged: number;
    skipped: number;
  };
  stock_low: ProductEvent & { locationId: string; available: number; reorderPoint: number };
  /** Of two events for one level, that with the higher `version` has the newer figures. */
  stock_changed: ProductEvent & {
    locationId: string;
    onHand: number;
    reserved: number;
    available: number;
    version: number;
  };
  stock_count_posted: { countId: string; locationId: string };
  purchase_order_placed: PurchaseEvent;
  purchase_order_received: PurchaseEvent & { receiptId: string; status: string };
  purchase_receipt_reversed: PurchaseEvent & { receiptId: string; status: string };
  purchase_order_returned: PurchaseEvent & { returnId: string };
  /** `itemCount` is the number of units in all of its lines. */
  order_created: OrderEvent & { customerId: string | null; total: number; currency: string; itemCount: number };
  order_edited: OrderEvent & {
    actorId: string;
    previousTotal: number;
    total: number;
    currency: string;
    itemCount: number;
  };
  order_paid: OrderEvent;
  order_cancelled: OrderEvent;
  order_expired: OrderEvent;
  /** `shortQuantity` is all that the order now lacks of the product there. */
  order_short: OrderEvent & ProductEvent & { locationId: string; shortQuantity: number };
  order_fulfilled: OrderEvent & {
    fulfillmentId: string;
    status: string;
    locationId: string;
    shippingMethod: string | null;
    trackingNumber: string | null;
    estimatedDelivery: string | null;
  };
  fulfillment_updated: OrderEvent & { fulfillmentId: string };
  fulfillment_reversed: OrderEvent & { fulfillmentId: string; status: string };
  order_returned: OrderEvent & { returnId: string; restock: boolean };
  payment_completed: PaymentEvent;
  payment_failed: PaymentEvent & { code: string };
  refund_completed: RefundEvent;
  refund_failed: RefundEvent;
  dispute_opened: DisputeEvent;
  dispute_closed: DisputeEvent;
  customer_erased: { customerId: string };
}

export type EventType = keyof EventData;

export interface BusinessEvent<Type extends EventType = EventType> {
  id: string;
  type: Type;
  data: EventData[Type];
  createdAt: Date;
}

/** Keyed by type, so that the compiler refuses a list that differs from `EventData`. */
const LISTED: Record<EventType, true> = {
  product_created: true,
  product_updated: true,
  product_deleted: true,
  stock_low: true,
  stock_changed: true,
  stock_count_posted: true,
  purchase_order_placed: true,
  purchase_order_received: true,
  purchase_receipt_reversed: true,
  purchase_order_returned: true,
  order_created: true,
  order_edited: true,
  order_paid: true,
  order_cancelled: true,
  order_expired: true,
  order_short: true,
  order_fulfilled: true,
  fulfillment_updated: true,
  fulfillment_reversed: true,
  order_returned: true,
  payment_completed: true,
  payment_failed: true,
  refund_completed: true,
  refund_failed: true,
  dispute_opened: true,
  dispute_closed: true,
  import_completed: true,
  customer_erased: true,
};

export const EVENT_TYPES = Object.keys(LISTED) as readonly EventType[];
