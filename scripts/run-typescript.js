// Bundles a TypeScript script as the product is bundled, then runs it: a module runner would distort benchmarks.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

const [entry] = process.argv.splice(2, 1);
// A folder of its own, as two scripts may run at once.
const outDir = resolve(`node_modules/.cache/belier-script-${process.pid}`);
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));

await build({
  configFile: false,
  logLevel: 'warn',
  resolve: { alias: { '@shared': resolve('src-shared'), '@main': resolve('src-main') } },
  build: { ssr: entry, outDir, rolldownOptions: { output: { entryFileNames: 'script.mjs' } } },
});
await import(pathToFileURL(resolve(outDir, 'script.mjs')).href);
