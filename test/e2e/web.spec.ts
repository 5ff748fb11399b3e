import { useInstallation } from './harness';

const cotes = useInstallation();
const get = (path: string, headers = {}) => fetch(cotes.origin + path, { headers });

it('serves the page at any address, under a strict policy with a fresh nonce', async () => {
  const nonces = [];
  for (const path of ['/', '/courses/demo/sets/practice']) {
    const response = await get(path);
    const policy = response.headers.get('content-security-policy')!;
    expect(policy).toContain("default-src 'none'; script-src 'self';");
    expect(policy).not.toContain('unsafe');
    expect(response.headers.get('cache-control')).toBe('no-store');
    nonces.push(/'nonce-(\w+)'/.exec(policy)![1]);
    expect(await response.text()).toContain(`nonce="${nonces.at(-1)}"`);
  }
  expect(nonces[0]).not.toBe(nonces[1]);
});

it('serves assets compressed as asked, to be kept for good', async () => {
  const [script] = /\/assets\/[^"]+\.js/.exec(await (await get('/')).text())!;
  const plain = await (await get(script, { 'accept-encoding': 'identity' })).text();
  for (const [accepted, chosen] of [
    ['gzip, br', 'br'],
    ['br;q=0, gzip;q=0.5', 'gzip'],
    ['identity', null],
  ]) {
    const response = await get(script, { 'accept-encoding': accepted });
    expect(response.headers.get('content-encoding')).toBe(chosen);
    expect(response.headers.get('cache-control')).toContain('immutable');
    expect(await response.text()).toBe(plain);
  }
});

it.each(['/api', '/api/v1/nothing', '/api/v2/me', '/assets/gone.js'])(
  'answers %s with problem details',
  async (path) => {
    const response = await get(path);
    expect([response.status, (await response.json()).code]).toEqual([404, 'not-found']);
  },
);
