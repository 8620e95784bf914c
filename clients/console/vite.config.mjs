import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineConfig } from 'vite';

const sdk = join(import.meta.dirname, '../sdk/src');
const outDir = join(import.meta.dirname, '../../dist/console');

/** Compresses once at build time, so that the server never has to. */
const precompress = {
  name: 'precompress',
  writeBundle() {
    for (const name of readdirSync(join(outDir, 'assets'))) {
      const file = join(outDir, 'assets', name);
      writeFileSync(`${file}.gz`, gzipSync(readFileSync(file)));
    }
  },
};

export default defineConfig({
  root: import.meta.dirname,
  logLevel: 'warn',
  plugins: [precompress],
  resolve: {
    alias: { 'smart-shelf-sdk/react': join(sdk, 'react/index.ts'), 'smart-shelf-sdk': join(sdk, 'index.ts') },
  },
  build: {
    outDir,
    emptyOutDir: true,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 800,
    // The libraries' "use client" directives mean nothing without server components.
    rolldownOptions: { onwarn: (warning, warn) => warning.code !== 'MODULE_LEVEL_DIRECTIVE' && warn(warning) },
  },
  server: { proxy: { '/api': `http://127.0.0.1:${process.env.PORT ?? 3000}` } },
});
