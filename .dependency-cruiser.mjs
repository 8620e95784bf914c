/** The folders of `src`, from the top down. Each may import only those in later rows. */
const LAYERS = [
  ['cli'],
  ['system'],
  ['reports', 'health'],
  ['imports', 'backups'],
  ['purchasing', 'labels', 'webhooks'],
  ['checkout'],
  ['invoices'],
  ['payments'],
  ['tills'],
  ['orders'],
  ['pricing'],
  ['customers'],
  ['products'],
  ['inventory'],
  ['auth'],
  ['store'],
  ['files/downloads', 'files/barcodes'],
  ['files/pdf'],
  ['files/spreadsheets'],
  ['common/openapi'],
  ['common/idempotency'],
  ['common/http', 'common/changes'],
  ['common/paging'],
  ['common/validation'],
  ['common/events', 'common/mail', 'common/rate-limits'],
  ['common/jobs'],
  ['common/database'],
  ['common/telemetry'],
  ['common/resilience'],
  ['common/observability'],
  ['common/config'],
  ['common/errors'],
];

/** Plain functions directly in `common`, such as the money arithmetic. They load no framework, and anyone may use them. */
const BASICS = '^src/common/[^/.]+(\\.spec)?\\.ts$';
const ROOTS = '^src/(main|app\\.module|server/main|common/common\\.module)\\.ts$';

const within = (folders) => `^src/(${folders.join('|')})/`;

const layerRules = LAYERS.flatMap((row, index) =>
  row.map((folder) => ({
    name: `${folder}-imports-only-downward`,
    severity: 'error',
    from: { path: within([folder]) },
    to: {
      path: '^src/',
      pathNot: [within([folder, ...LAYERS.slice(index + 1).flat()]), BASICS, ...(folder === 'cli' ? [ROOTS] : [])],
    },
  })),
);

export default {
  forbidden: [
    ...layerRules,
    {
      name: 'every-folder-has-a-layer',
      severity: 'error',
      from: {},
      to: { path: '^src/', pathNot: [within(LAYERS.flat()), BASICS, ROOTS] },
    },
    {
      name: 'basics-import-only-basics',
      severity: 'error',
      from: { path: BASICS },
      to: { path: '^src/', pathNot: BASICS },
    },
    {
      name: 'folders-meet-at-their-index',
      severity: 'error',
      from: { path: '^src/((?:common|files)/[^/]+|[^/]+)', pathNot: '^src/(server/)?main\\.ts' },
      to: { path: '^src/', pathNot: ['^src/$1/', '/index\\.ts$', BASICS, ROOTS] },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    { name: 'no-unresolved-imports', severity: 'error', from: {}, to: { couldNotResolve: true } },
    {
      name: 'source-uses-only-production-dependencies',
      severity: 'error',
      from: { path: '^src/', pathNot: '\\.spec\\.ts$' },
      to: { dependencyTypes: ['npm-dev', 'npm-no-pkg'], dependencyTypesNot: ['type-only'] },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
