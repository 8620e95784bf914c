#!/usr/bin/env node
import module from 'node:module';

// Node 22 and later can keep compiled code between starts. It must be told before the application is loaded.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

const { run } = await import('./cli/program.js');
await run(process.argv);
