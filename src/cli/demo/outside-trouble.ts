import { type Database, sql } from '../../common/database/index.js';
import type { BooksKeeper } from '../../payments/index.js';
import type { Client, Created } from './client.js';

interface CardPayment {
  gateway: string;
  transactionId: string;
  amount: number;
}

const ADD_FAILED_RECEIPT = sql<{ orderId: string }>(`
  INSERT INTO pgboss.job (name, data, state, completed_on, output)
  VALUES ('send-receipt', jsonb_build_object('data', jsonb_build_object('orderId', $orderId::text)), 'failed', now(),
    '{"message": "The demo pretends that the mailbox was full. A retry will work."}')`);

/** The demo has no bank and no mail server to cause these, so it enters one dispute and one failed mail itself. */
export async function addOutsideTrouble(admin: Client, db: Database, books: BooksKeeper): Promise<void> {
  const [disputed, unmailed] = await admin.get<Created[]>('/orders?channel=online&status=fulfilled&limit=2');
  if (!disputed || !unmailed) throw new Error('The demo has shipped fewer than two online orders.');
  const payments = await admin.get<CardPayment[]>(`/payments?order_id=${disputed.id}&status=completed`);
  for (const { gateway, transactionId: chargeTransactionId, amount } of payments) {
    const claim = { status: 'open', reason: 'product_not_received', amount } as const;
    await books.enterDisputes(gateway, [{ transactionId: 'demo-dispute', chargeTransactionId, ...claim }]);
  }
  await db.query(ADD_FAILED_RECEIPT, { orderId: unmailed.id });
}
