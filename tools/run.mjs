// Runs a TypeScript file, bundled as the product is, so that benchmarks measure what ships.
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { root, setUp } from './setup.mjs';

await setUp();
const { bundle } = await import('./bundle.mjs');
const [script] = process.argv.splice(2, 1);
const name = `script-${process.pid}`;
const output = join(root, 'dist', `${name}.js`);
await bundle(root, { [name]: resolve(script) });
process.on('exit', () =>
  [output, `${output}.map`].forEach((file) => rmSync(file, { force: true })),
);
createRequire(import.meta.url)(output);
