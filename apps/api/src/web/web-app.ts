import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { FastifyInstance } from 'fastify';
import { SESSION_COOKIE } from '../accounts/credentials.service';

const TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const COMPRESSORS = {
  br: (content: Buffer) =>
    promisify(brotliCompress)(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gzip: (content: Buffer) => promisify(gzip)(content),
};
type Encoding = keyof typeof COMPRESSORS;

interface Asset {
  type: string;
  content: Buffer;
  /** Made when first asked for, off the main thread. */
  compressed: Partial<Record<Encoding, Promise<Buffer>>>;
}

function encodingFor({ type }: Asset, accepted = ''): Encoding | undefined {
  if (type.startsWith('font/')) return undefined;
  const offers = accepted
    .split(',')
    .map((offer) => offer.trim().replace(/\s*;\s*q=(1|0\.0*[1-9]).*/, ''));
  return (['br', 'gzip'] as const).find((encoding) => offers.includes(encoding));
}

/** Nothing is inline or from elsewhere, but for the editor's style sheet, which has the nonce. */
const policyWith = (nonce: string): string =>
  `default-src 'none'; script-src 'self'; style-src 'self' 'nonce-${nonce}'; font-src 'self'; ` +
  "img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

/** Serves the built web app from memory: its assets, and its one page at every other address. */
export function serveWebApp(server: FastifyInstance, folder: string): void {
  if (!existsSync(join(folder, 'index.html'))) {
    server.get('/', () => 'The web app is not built. Run `npm run build`, and start Cotes again.');
    return;
  }
  const page = readFileSync(join(folder, 'index.html'), 'utf8');
  const assets = new Map<string, Asset>();
  for (const name of readdirSync(join(folder, 'assets'))) {
    const type = TYPES[extname(name)] ?? 'application/octet-stream';
    assets.set(name, { type, content: readFileSync(join(folder, 'assets', name)), compressed: {} });
  }

  server.get<{ Params: { '*': string } }>('/assets/*', async (request, reply) => {
    const asset = assets.get(request.params['*']);
    if (!asset) return reply.callNotFound();
    // An asset's name holds the hash of its content.
    reply.type(asset.type).header('cache-control', 'public, max-age=31536000, immutable');
    reply.header('vary', 'accept-encoding');
    const encoding = encodingFor(asset, request.headers['accept-encoding']);
    if (!encoding) return asset.content;
    reply.header('content-encoding', encoding);
    return (asset.compressed[encoding] ??= COMPRESSORS[encoding](asset.content));
  });

  server.get<{ Params: { '*': string } }>('/*', (request, reply) => {
    if (/^api(\/|$)/.test(request.params['*'])) return reply.callNotFound();
    const nonce = randomBytes(16).toString('hex');
    reply.type('text/html; charset=utf-8');
    reply.headers({
      'content-security-policy': policyWith(nonce),
      'referrer-policy': 'same-origin',
    });
    // Scripts cannot see the cookie. Without one, the app goes straight to the sign-in form.
    const session = request.cookies[SESSION_COOKIE] ? 'possible' : 'none';
    return page.replace('{nonce}', nonce).replace('{session}', session);
  });
}
