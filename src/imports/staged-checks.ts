import { onlyRow, type Statement, type Transaction } from '../common/database/index.js';
import type { ImportField } from './parsing/fields.js';
import type { Header } from './parsing/columns/header.js';
import { Issues, quoted } from './parsing/issues.js';
import {
  REMOVE_CONFLICTING,
  REMOVE_INCOMPLETE,
  REMOVE_INVALID,
  REMOVE_REPEATS,
  REMOVE_RETRACKED,
  REMOVE_STOCKED_SERVICES,
  REMOVE_UNCOUNTABLE,
  type Removed,
  type Scope,
  UNUSED_COSTS,
} from './staging.queries.js';

/** Removes the staged rows that clash with each other or with the store, and says why. Each gives one issue. */
export async function removeUnfitRows(
  tx: Transaction,
  scope: Scope,
  header: Header,
): Promise<{ errors: Issues; warnings: Issues }> {
  async function remove<Detail>(
    statement: Statement<Scope, Removed<Detail>>,
    field: ImportField,
    explain: (row: Removed<Detail>) => string,
  ): Promise<Issues> {
    const rows = await tx.query(statement, scope);
    const listed = rows.map((row) => ({ row: row.rowNumber, column: header.nameOf(field), message: explain(row) }));
    return new Issues().with({ listed, count: rows[0]?.total ?? 0 });
  }

  const conflicting = await remove(REMOVE_CONFLICTING, 'sku', ({ sku, rowNumbers, repeats }) => {
    const more = repeats > rowNumbers.length ? ` and ${repeats - rowNumbers.length} more` : '';
    return `${quoted(sku)} is in rows ${rowNumbers.join(', ')}${more}, with different values. Keep one row for each SKU and location.`;
  });
  await tx.query(REMOVE_INVALID, scope);
  const warnings = await remove(
    REMOVE_REPEATS,
    'sku',
    ({ sku, firstRow }) => `${quoted(sku)} repeats row ${firstRow} exactly, and was read once.`,
  );
  const incomplete = await remove(REMOVE_INCOMPLETE, 'sku', ({ sku, lacksName, lacksPrice }) => {
    const lacking = [lacksName && 'a name', lacksPrice && 'a price'].filter(Boolean).join(' and ');
    return `${quoted(sku)} is a new product and needs ${lacking}. Add the column, or name it in the mapping.`;
  });
  const retracked = await remove(
    REMOVE_RETRACKED,
    'tracksStock',
    ({ sku, tracksStock }) =>
      `${quoted(sku)} ${tracksStock ? 'keeps stock' : 'is a service'}, which an import cannot change. Edit the product, or leave the cell empty.`,
  );
  const services = await remove(
    REMOVE_STOCKED_SERVICES,
    'stock',
    ({ sku }) => `${quoted(sku)} is a service, which has no stock. Leave the cell empty.`,
  );
  const uncountable = await remove(REMOVE_UNCOUNTABLE, 'stock', ({ sku, isInLots, stock, reserved }) =>
    isInLots
      ? `${quoted(sku)} keeps its stock by lot or serial, which an import cannot count. Leave the cell empty.`
      : `The count of ${stock} is below the ${reserved} that orders have reserved.`,
  );
  const { firstRow, total } = onlyRow(await tx.query(UNUSED_COSTS, scope));
  if (total > 0)
    warnings.add(
      firstRow,
      header.nameOf('unitCost'),
      `The cost did nothing in ${total === 1 ? 'this row' : `${total} rows from this one on`}, since it values only the units that a count adds. To change the cost of stock on hand, revalue it.`,
    );
  return { errors: conflicting.with(incomplete).with(retracked).with(services).with(uncountable), warnings };
}
