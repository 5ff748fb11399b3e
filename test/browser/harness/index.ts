import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { type Installation, useInstallation } from '../../e2e/harness';
import { chromiumPath } from './chromium';
import { DESKTOP, Visitor } from './visitor';

export { step } from './step';
export { MARKUP, Visitor } from './visitor';

type Visit = (options?: BrowserContextOptions) => Promise<Visitor>;

/** Tests that share a real server and a real browser. Each `visit` is a window of its own. */
export function inBrowser(
  title: string,
  tests: (cotes: Installation, visit: Visit) => void,
  env?: NodeJS.ProcessEnv,
) {
  if (!chromiumPath && !process.env.CI) {
    it.skip(`${title} (Chromium is not on the PATH, nor in COTES_CHROMIUM)`, () => undefined);
    return;
  }
  describe(title, () => {
    let browser: Browser;
    const visitors: Visitor[] = [];
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath: chromiumPath });
    });
    afterEach(() => visitors.forEach((visitor) => visitor.expectNoErrors()));
    afterAll(() => browser?.close());
    const cotes = useInstallation('postgres', env);
    tests(cotes, async (options) => {
      const page = await browser.newPage({
        baseURL: cotes.origin,
        viewport: DESKTOP,
        locale: 'en-GB',
        reducedMotion: 'reduce',
        ...options,
      });
      page.setDefaultTimeout(60_000);
      await page.addInitScript(
        'addEventListener("securitypolicyviolation", (e) => console.error(`The policy forbade ${e.blockedURI} in ${e.sourceFile}`))',
      );
      const visitor = new Visitor(page);
      visitors.push(visitor);
      return visitor;
    });
  });
}
