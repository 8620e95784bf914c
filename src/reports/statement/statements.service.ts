import { Injectable, type StreamableFile } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Database, type Reader, SlowReads } from '../../common/database/index.js';
import { BusinessError, NotFoundError } from '../../common/errors/index.js';
import { type Caller, type FileFormat, isStaff } from '../../common/http/index.js';
import { Downloads } from '../../files/downloads/index.js';
import { buyerOf, Sellers } from '../../invoices/index.js';
import { type Period, periodOf } from '../period.js';
import { edgesOf } from '../report-parts.js';
import type { PeriodReportQuery } from '../report.dto.js';
import { statementPdf } from './statement-pdf.js';
import { statementTable } from './statement-table.js';
import type { StatementDto } from './statements.dto.js';
import { ACCOUNT_BEFORE, ACCOUNT_ENTRIES } from './statements.queries.js';

/** A statement is put together in memory. */
export const MAX_ENTRIES = 5000;

@Injectable()
export class StatementsService {
  constructor(
    private readonly db: Database,
    private readonly slowReads: SlowReads,
    private readonly downloads: Downloads,
    private readonly store: StoreSettings,
    private readonly sellers: Sellers,
  ) {}

  /**
   * It holds nothing that only staff may read, so that they can send it on as it is.
   *
   * @throws ValidationError, NotFoundError, BusinessError
   */
  statement(caller: Caller, id: string, query: PeriodReportQuery): Promise<StatementDto> {
    if (caller.id !== id && !isStaff(caller)) throw new NotFoundError('The customer');
    const period = periodOf(query, this.store);
    return this.db.snapshot((tx) => this.slowReads.within(tx, () => this.read(tx, id, period)));
  }

  file(format: FileFormat, statement: StatementDto): Promise<StreamableFile> {
    const { first, last } = edgesOf(statement, this.store);
    const name = `statement-${first.date}-${last.date}`;
    return format === 'pdf'
      ? this.downloads.file(format, name, statementPdf(statement, this.store))
      : this.downloads.table(format, statementTable(name, statement));
  }

  private async read(db: Reader, id: string, { from, to }: Period): Promise<StatementDto> {
    const [account] = await db.query(ACCOUNT_BEFORE, { id, from });
    if (!account) throw new NotFoundError('The customer');
    const { details, creditLimit, openingBalance } = account;
    const entries = await db.query(ACCOUNT_ENTRIES, { id, from, to, openingBalance, limit: MAX_ENTRIES + 1 });
    if (entries.length > MAX_ENTRIES)
      throw new BusinessError(`A statement holds at most ${MAX_ENTRIES} entries. Ask for a shorter period.`, {
        field: 'from',
        details: { limit: MAX_ENTRIES },
      });
    return {
      customerId: id,
      currency: this.store.currency,
      from,
      to,
      seller: this.sellers.current(),
      buyer: buyerOf({ billingAddress: null, shippingAddress: null }, details),
      openingBalance,
      entries,
      closingBalance: entries.at(-1)?.balance ?? openingBalance,
      creditLimit,
    };
  }
}
