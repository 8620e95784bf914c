// Joins the compiled server and the packages that it loads at start into a few files. Finding and reading some 3,000
// modules would otherwise take most of the start.
import { build } from 'rolldown';

/** These stay in node_modules: they are loaded on first use, or read files of their own. */
const NOT_BUNDLED = [
  /^@(node-rs|sentry|zxcvbn-ts)\//,
  /^@opentelemetry\/(?!api$)/,
  /^(bwip-js|nodemailer|openid-client|pdfkit|pino-pretty|qrcode|square|stripe)$/,
];

/** Nest loads these for features that are not used. They are not installed. */
const ABSENT = [
  /^@nestjs\/(axios|microservices|mongoose|platform-express|sequelize|typeorm|websockets)/,
  /^(@fastify\/(multipart|view)|@mikro-orm\/core|class-transformer)/,
];

await build({
  input: 'dist/src/main.js',
  platform: 'node',
  external: [...NOT_BUNDLED, ...ABSENT],
  logLevel: 'warn',
  // Errors, schemas and migrations are known by their class names, and decorators register things as they load.
  output: { dir: 'dist/server', cleanDir: true, keepNames: true, strictExecutionOrder: true },
});
