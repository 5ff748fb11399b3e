import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transformFile } from '@swc/core';
import * as esbuild from 'esbuild';

/** Nest injects by decorator metadata, which esbuild does not emit. */
const decorators = (root) => ({
  name: 'decorators',
  setup(bundler) {
    bundler.onLoad(
      { filter: /\.(controller|service|module|processor|guard|filter)\.ts$/ },
      async ({ path }) => {
        const options = { configFile: join(root, '.swcrc'), sourceMaps: 'inline' };
        return { contents: (await transformFile(path, options)).code, loader: 'js' };
      },
    );
  },
});

/** Bundles each entry, a map from output name to source file, into dist/. */
export async function bundle(root, entryPoints) {
  await esbuild.build({
    absWorkingDir: root,
    entryPoints,
    outdir: 'dist',
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    sourcemap: true,
    plugins: [decorators(root)],
    logLevel: 'error',
  });
}

/** The API's page needs these alone, and their package has an install script that reports home. */
const SWAGGER_UI = ['swagger-ui-bundle.js', 'swagger-ui.css', 'LICENSE', 'NOTICE'];

/** Builds the command, and each `NAME.thread.ts` as `dist/NAME.thread.js` for a worker thread. */
export async function build(root, sources) {
  const threads = sources.filter((file) => file.endsWith('.thread.ts'));
  await bundle(root, {
    cotes: 'apps/cli/src/main.ts',
    ...Object.fromEntries(threads.map((file) => [basename(file, '.ts'), file])),
  });
  for (const file of SWAGGER_UI) {
    cpSync(join(root, 'node_modules/swagger-ui-dist', file), join(root, 'dist/swagger-ui', file));
  }
}
