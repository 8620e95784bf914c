// A statement that is a constant is checked without further ado. One that a function puts together is checked only if
// it is made here, so call each such function once for every form that its SQL takes.

/** The statements that cannot be checked, by file and function, each with the reason. The check prints them. */
export const UNCHECKED = {
  'src/common/database/cursors.ts rows': 'It declares and fetches a cursor over a statement that is checked itself.',
  'src/common/database/cursors.ts records': "TypeORM writes its SQL from the entity's columns.",
  'src/common/paging/pagination.ts pageOfRows': 'It counts the rows of a statement that is checked itself.',
};

const PAGE = { page: 1, limit: 1, order: 'asc' };
const MOMENT = '2030-01-01T00:00:00Z';
/** Stands in for a transaction, where a function runs the statement that it makes. */
const tx = { query: async () => [], manager: { query: async () => [] } };

/** @param load imports a source file */
export async function makeSamples(load) {
  for (const make of [paging, inventory, products, imports, reports, demo]) await make(load);
}

async function paging(load) {
  const { sql } = await load('src/common/database/statement.ts');
  const { onPage } = await load('src/common/paging/pagination.ts');
  onPage(sql('SELECT id FROM products ORDER BY id'), PAGE);
}

async function inventory(load) {
  const { listLevels } = await load('src/inventory/levels/levels.queries.ts');
  for (const as_of of [undefined, MOMENT]) listLevels({ ...PAGE, sort: 'sku', as_of });
  listLevels({ ...PAGE, sort: 'id', updated_since: MOMENT, after: {} });

  const { listCounts, listLines } = await load('src/inventory/counts/counts.queries.ts');
  listCounts(PAGE);
  for (const only of [undefined, 'counted', 'uncounted', 'differing']) listLines({ ...PAGE, sort: 'sku', only });

  const { listLots } = await load('src/inventory/lots/lots.queries.ts');
  listLots({ ...PAGE, sort: 'expires_on' });
  const { listSerials } = await load('src/inventory/serials/serials.queries.ts');
  listSerials(PAGE);
}

async function products(load) {
  const queries = await load('src/products/products.queries.ts');
  const { productsTable } = await load('src/products/products.export.ts');
  const plain = { ...PAGE, sort: 'name', expand: [] };
  const filters = { sku: 'A', barcode: '1', status: 'active', family: 'A', category: 'a', in_stock: true };
  const expand = ['inventory', 'category', 'images'];
  const { firstOfEachFamily, matchingProducts } = await load('src/products/search/matching.queries.ts');
  const full = {
    ...PAGE,
    ...filters,
    sort: undefined,
    updated_since: MOMENT,
    after: { id: 'a' },
    min_price: 1,
    max_price: 2,
    search: 'two words 96385074',
    expand,
  };
  for (const [query, nearWords] of [[plain], [full], [full, [{ regex: 'a', pieces: ['a'] }]]]) {
    const all = matchingProducts(query, true, nearWords);
    queries.findProducts(query.expand);
    for (const matching of [all, firstOfEachFamily(all)]) {
      queries.countProducts(matching);
      queries.listProducts(query, matching);
    }
    await productsTable({ query: async () => [{}] }, { rows: () => [] }, all, true);
  }
}

async function imports(load) {
  const { planFor, ROWS_IN_RANGE, STAGED_LEVELS } = await load('src/imports/staging.queries.ts');
  const { insertProducts, updateProducts } = await load('src/products/bulk-products.ts');
  const { bookCounts, openMainLevels, setBins } = await load('src/inventory/levels/bulk-counts.ts');
  const fields = [
    'name',
    'description',
    'price',
    'barcode',
    'unit',
    'status',
    'family',
    'options',
    'reorderPoint',
    'pricePer',
    'taxClass',
    'weightGrams',
  ];
  // The caller's query brings its own placeholders, which these functions cannot declare.
  const withoutPlaceholders = (source) => source.replace(/\$\w+/g, 'NULL');
  planFor([]);
  planFor(fields);
  await insertProducts(tx, withoutPlaceholders(ROWS_IN_RANGE), {});
  await updateProducts(tx, fields, withoutPlaceholders(ROWS_IN_RANGE), {});
  await openMainLevels(tx, withoutPlaceholders(STAGED_LEVELS), {});
  await setBins(tx, withoutPlaceholders(STAGED_LEVELS), {});
  await bookCounts(tx, undefined, {}, withoutPlaceholders(STAGED_LEVELS), {}).next();
}

async function reports(load) {
  const { valuedItems } = await load('src/reports/valuation/valuation.queries.ts');
  for (const as_of of [undefined, MOMENT]) valuedItems({ as_of });
}

async function demo(load) {
  const { moveTimesBack } = await load('src/cli/demo/history.queries.ts');
  moveTimesBack('orders', ['created_at', 'paid_at']);
}
