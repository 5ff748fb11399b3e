import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** Typed as a name, an answer or a comment, it must show as it stands. */
export const MARKUP = '<img src=x onerror=alert(1)><b>bold</b>';

export const DESKTOP = { width: 1360, height: 900 };
const PHONE = { width: 390, height: 800 };
const WCAG_21_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];

/** One person's browser window, which notes whatever goes wrong in it. */
export class Visitor {
  private readonly errors: string[] = [];
  private readonly findings: string[] = [];

  constructor(readonly page: Page) {
    page.on('console', (entry) => entry.type() === 'error' && this.errors.push(entry.text()));
    page.on('pageerror', (error) => this.errors.push(String(error.stack)));
    page.on('dialog', (dialog) => {
      if (dialog.type() === 'alert') this.errors.push(`An alert opened: ${dialog.message()}`);
      void dialog.accept();
    });
  }

  /** Fills in the sign-in form, which any address shows to a stranger. */
  async signIn({ email, password }: { email: string; password: string }, path = '/') {
    await this.page.goto(path);
    await this.page.getByLabel('Email address').fill(email);
    await this.page.getByLabel('Password').fill(password);
    await this.page.getByRole('button', { name: 'Sign in' }).click();
    await this.page.getByRole('button', { name: 'Sign out' }).waitFor();
  }

  /** Chromium logs each refused request. This drops the ones that a test has brought about. */
  forgive(pattern: RegExp) {
    this.errors.splice(0, Infinity, ...this.errors.filter((error) => !pattern.test(error)));
  }

  expectNoErrors() {
    expect([...this.findings.splice(0), ...this.errors.splice(0)]).toEqual([]);
  }

  /**
   * Notes WCAG violations, errors in the console and a page wider than a phone, which fail the test
   * at its end. With `COTES_SCREENSHOTS` naming a folder, it saves the page there at both widths.
   */
  async check(name: string) {
    const { page } = this;
    await page.locator('.loading').first().waitFor({ state: 'detached' });
    await page.evaluate('document.fonts.ready.then(() => true)');
    await this.photograph(name);
    if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
    const options = JSON.stringify({
      runOnly: WCAG_21_AA,
      resultTypes: ['violations'],
      preload: false,
    });
    const violations = await page.evaluate<axe.Result[]>(
      `axe.run(${options}).then((all) => all.violations)`,
    );
    await page.setViewportSize(PHONE);
    await this.photograph(`${name}-phone`);
    const overflow = await page.evaluate('document.documentElement.scrollWidth - innerWidth');
    await page.setViewportSize(DESKTOP);
    const found = [
      ...violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      ),
      ...(overflow ? [`${overflow} pixels wider than a phone`] : []),
      ...this.errors.splice(0),
    ];
    this.findings.push(...found.map((finding) => `${name}: ${finding}`));
  }

  private async photograph(name: string) {
    // Plots redraw in the frame after a change of size.
    await this.page.evaluate(
      'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
    );
    const folder = process.env.COTES_SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    await this.page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
  }
}
