#!/usr/bin/env node
import { tuneRuntime } from './cli/tune-runtime.js';

tuneRuntime();

const { run } = await import('./cli/program.js');
await run(process.argv);
