import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const FIRST_PAGE_LIMIT = 250_000;
const at = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Fails the build when the script that every visit loads grows too heavy. */
const firstPageBudget = {
  name: 'first-page-budget',
  generateBundle(_options, bundle) {
    const chunks = new Set(Object.values(bundle).filter((file) => file.isEntry));
    for (const { imports } of chunks) imports.forEach((name) => chunks.add(bundle[name]));
    const bytes = [...chunks].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
    if (bytes > FIRST_PAGE_LIMIT) {
      this.error(`The first page's script is ${bytes} bytes gzipped, over ${FIRST_PAGE_LIMIT}.`);
    }
  },
};

/** KaTeX also offers each font in two older formats, which no supported browser asks for. */
const woff2Only = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (css, id) =>
    id.endsWith('katex.min.css')
      ? css.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '')
      : null,
};

export default {
  logLevel: 'warn',
  cacheDir: at('../../node_modules/.vite'),
  plugins: [woff2Only, firstPageBudget],
  resolve: { alias: { '@cotes/contracts': at('../../libs/contracts/src/index.ts') } },
  server: { proxy: { '/api': 'http://127.0.0.1:3000' } },
  build: {
    outDir: at('../../dist/web'),
    emptyOutDir: true,
    license: { fileName: 'licences.md' },
    target: ['chrome123', 'firefox120', 'safari17.5'],
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
    // Libraries mark files for React's server components, which this app does not use.
    rolldownOptions: { checks: { moduleLevelDirective: false, pluginTimings: false } },
  },
};
