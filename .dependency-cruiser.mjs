/** Each of these may import those after it. */
const LAYERS = ['reports', 'purchasing', 'imports', 'payments', 'orders', 'products', 'inventory', 'common'];

const layerRules = LAYERS.map((layer, index) => ({
  name: `${layer}-imports-only-downward`,
  severity: 'error',
  from: { path: `^src/${layer}/` },
  to: { path: '^src/', pathNot: `^src/(${LAYERS.slice(index).join('|')})/` },
}));

export default {
  forbidden: [
    ...layerRules,
    {
      name: 'side-features-import-only-common',
      severity: 'error',
      from: { path: '^src/(auth|backups|labels|webhooks)/' },
      to: { path: '^src/', pathNot: '^src/($1|common)/' },
    },
    {
      name: 'nothing-imports-the-commands',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/(cli/|main\\.ts)' },
      to: { path: '^src/(cli/|app\\.module\\.ts)' },
    },
    {
      name: 'features-meet-at-their-index',
      comment:
        'The one exception is the money arithmetic, so that pure logic and its tests need not load the framework.',
      severity: 'error',
      from: { path: '^src/([^/]+)', pathNot: '^src/main\\.ts' },
      to: { path: '^src/[^/]+/', pathNot: ['^src/$1/', '^src/[^/]+/index\\.ts$', '^src/common/money\\.ts$'] },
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
