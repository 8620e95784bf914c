import { Module } from '@nestjs/common';
import { InvoicesModule } from '../invoices/index.js';
import { PrivacyModule } from './privacy/privacy.module.js';
import { Receipts } from './receipts.js';

/** What joins several features. */
@Module({ imports: [InvoicesModule, PrivacyModule], providers: [Receipts] })
export class CheckoutModule {}
