import { Injectable } from '@nestjs/common';
import { Database, onlyRow, type Transaction } from '../common/database/index.js';
import { InvalidStateError } from '../common/errors/index.js';
import { Events } from '../common/events/index.js';
import { bookCounts, Ledger, LocationsService, openMainLevels, setBins } from '../inventory/index.js';
import { insertProducts, updateProducts } from '../products/index.js';
import { type ImportResult, resultOf } from './import-result.js';
import { ImportStore, liftTimeLimits } from './import-store.js';
import { Import } from './import.entity.js';
import type { CatalogueFile } from './parsing/catalogue-file.js';
import type { Header } from './parsing/columns/header.js';
import { removeUnfitRows } from './staged-checks.js';
import {
  HOLD_PRODUCTS,
  type Plan,
  planFor,
  ROWS_IN_RANGE,
  type Scope,
  STAGED_LEVELS,
  STAGED_LOCATIONS,
} from './staging.queries.js';

const ROWS_PER_STATEMENT = 10_000;
/** From this many rows on, plans that were made for the tables as they were can be very slow. */
export const LARGE_IMPORT_ROWS = 1000;

export interface StagedImport {
  record: Import;
  file: CatalogueFile;
  header: Header;
  /** Takes the share of the writing that is done. */
  onProgress: (share: number) => Promise<void>;
}

/** Takes staged rows into the catalogue. All of it commits with the import's result, or none of it. */
@Injectable()
export class ImportWriter {
  constructor(
    private readonly db: Database,
    private readonly store: ImportStore,
    private readonly locations: LocationsService,
    private readonly ledger: Ledger,
    private readonly events: Events,
  ) {}

  /** @throws NotFoundError, StockReservedError, StockLimitExceededError */
  write(staged: StagedImport): Promise<void> {
    const { id } = staged.record;
    return this.db.transaction(async (tx) => {
      await liftTimeLimits(tx);
      // Two imports would lock products in different orders, and two attempts at one must not both write.
      await tx.lock('imports');
      if (!(await tx.manager.existsBy(Import, { id, status: 'running' }))) return;
      const result = await this.checkAndApply(tx, staged);
      if (!(await this.store.finish(tx, id, result))) throw new InvalidStateError('The import was given up meanwhile.');
    });
  }

  private async checkAndApply(tx: Transaction, staged: StagedImport): Promise<ImportResult> {
    const { record, file, header } = staged;
    const { dryRun, skipInvalid } = record.options;
    const scope = { id: record.id };
    for (const { locationId } of await tx.query(STAGED_LOCATIONS, scope)) await this.locations.resolve(tx, locationId);
    if (!dryRun) await tx.query(HOLD_PRODUCTS, scope);
    const unfit = await removeUnfitRows(tx, scope, header);
    const [errors, warnings] = [file.errors.with(unfit.errors), file.warnings.with(unfit.warnings)];
    if (errors.count > 0 && !skipInvalid) return resultOf(file, errors, warnings);

    const plan = onlyRow(await tx.query(planFor(header.fields), scope));
    const { created, updated, unchanged, stockChanges } = plan;
    const counts = { created, updated, unchanged, skipped: file.invalidRows + unfit.errors.count };
    if (!dryRun) {
      await this.writeProducts(tx, staged, scope, plan);
      await this.writeStock(tx, staged, scope, plan);
      await this.events.publish(tx, 'import_completed', { importId: record.id, ...counts });
    }
    return resultOf(file, errors, warnings, { ...counts, stockChanges });
  }

  private async writeProducts(tx: Transaction, staged: StagedImport, scope: Scope, plan: Plan): Promise<void> {
    const { fields } = staged.header;
    for (let after = 0; after < plan.lastRow; after += ROWS_PER_STATEMENT) {
      const range = { ...scope, after, upTo: after + ROWS_PER_STATEMENT };
      if (plan.updated > 0) await updateProducts(tx, fields, ROWS_IN_RANGE, range);
      if (plan.created > 0) await insertProducts(tx, ROWS_IN_RANGE, range);
      await staged.onProgress(0.6 * Math.min(1, range.upTo / plan.lastRow));
    }
    if (plan.created + plan.updated >= LARGE_IMPORT_ROWS) await tx.manager.query('ANALYZE products');
    if (plan.created > 0) await openMainLevels(tx, STAGED_LEVELS, scope);
    if (plan.created >= LARGE_IMPORT_ROWS) await tx.manager.query('ANALYZE stock_levels');
  }

  /** Comes last, since orders wait for each level that it locks. */
  private async writeStock(tx: Transaction, staged: StagedImport, scope: Scope, plan: Plan): Promise<void> {
    if (plan.binChanges > 0) await setBins(tx, STAGED_LEVELS, scope);
    if (plan.stockChanges === 0) return;
    const cause = { actorId: staged.record.actorId, referenceType: 'import', referenceId: scope.id } as const;
    let booked = 0;
    for await (const count of bookCounts(tx, this.ledger, cause, STAGED_LEVELS, scope)) {
      booked += count;
      await staged.onProgress(0.65 + 0.35 * Math.min(1, booked / plan.stockChanges));
    }
  }
}
