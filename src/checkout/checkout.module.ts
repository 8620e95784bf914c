import { Module } from '@nestjs/common';
import { InvoicesModule } from '../invoices/index.js';
import { Receipts } from './receipts.js';

/** What joins several features. */
@Module({ imports: [InvoicesModule], providers: [Receipts] })
export class CheckoutModule {}
