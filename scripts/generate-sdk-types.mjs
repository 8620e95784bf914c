// Writes the SDK's types from openapi.json. With --check it fails instead where they are stale.
import { readFileSync, writeFileSync } from 'node:fs';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';

const BASE = '/api/v1';
const file = new URL('../clients/sdk/src/schema.ts', import.meta.url);
const document = JSON.parse(readFileSync(new URL('../openapi.json', import.meta.url), 'utf8'));

// The SDK's paths are relative to the base, and it throws errors instead of returning them.
const paths = Object.entries(document.paths).filter(([path]) => path.startsWith(BASE));
document.paths = Object.fromEntries(paths.map(([path, operations]) => [path.slice(BASE.length), operations]));
for (const operation of Object.values(document.paths).flatMap(Object.values)) {
  operation.responses = Object.fromEntries(Object.entries(operation.responses).filter(([status]) => status < 400));
}
delete document.components.responses;

const types = await openapiTS(document, {
  defaultNonNullable: false,
  transform: (schema) => (schema.format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined),
});
const text = `// Generated from openapi.json by \`npm run generate\`.\n${astToString(types)}`;

if (!process.argv.includes('--check')) {
  writeFileSync(file, text);
} else if (readFileSync(file, 'utf8') !== text) {
  console.error("The SDK's types are stale. Run: npm run generate");
  process.exitCode = 1;
}
