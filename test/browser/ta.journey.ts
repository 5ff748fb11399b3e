import { readFileSync } from 'node:fs';
import { reviewRoutes } from '@cotes/contracts';
import type { Page } from 'playwright-core';
import { inBrowser, MARKUP, step, type Visitor } from './harness';
import { arrangeClass, CLASS_SIZE } from './ta/class';

inBrowser('a TA', (cotes, visit) => {
  let ta: Visitor;
  let page: Page;
  let world: Awaited<ReturnType<typeof arrangeClass>>;
  const named = (role: Parameters<Page['getByRole']>[0], name: string) =>
    page.getByRole(role, { name, exact: true });
  const sees = (text: string | RegExp) => page.getByText(text).first().waitFor();
  const focusIsOn = (label: string) => page.getByLabel(label).and(page.locator(':focus')).waitFor();
  const card = (title: string) => page.locator('section.card', { has: named('heading', title) });
  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
  }
  const reportOf = async ({ client, id }: typeof world.ana) => (await client.settled(id)).report!;

  beforeAll(async () => {
    world = await arrangeClass(cotes);
    ta = await visit();
    ({ page } = ta);
  });

  step('learns what the class gets wrong and who is stuck, and opens the evidence', async () => {
    await ta.signIn(cotes.accounts.ta, `/courses/${world.course}/dashboard`);
    await card('Who needs help?').getByText(MARKUP, { exact: true }).waitFor();
    const mistakes = card('What is the class getting wrong?');
    await mistakes.getByText('1 student, 1 not yet right · 3 submissions').waitFor();
    await page.getByTitle('Six sevens: 2 / 12, 1 attempt, awaits a mark').first().waitFor();
    await sees('Check the key: Six sevens');
    await ta.check('ta-dashboard');
    await named('tab', 'Unexplained').click();
    await mistakes.getByText('17.3').waitFor();
    await page.reload();
    await mistakes.getByText('17.3').waitFor();
    await named('tab', 'Diagnosed').click();
    await mistakes.getByText('not yet right').waitFor();
    await mistakes.getByRole('link').click();
    await named('heading', 'Submissions').waitFor();
    await sees('Attempt 3');
    expect(await named('link', MARKUP).count()).toBe(3);
    await ta.check('ta-submissions');
    await named('link', 'Clear the filters').click();
    await page.getByLabel('Find a student').fill('dana');
    await named('button', 'Dana Marin').click();
    await sees('2 submissions');
  });

  step('marks a proof by keyboard alone, and loses no draft to a reload', async () => {
    await named('link', 'Review').click();
    await sees('Only the sign is off.');
    await ta.check('ta-queue');
    await named('link', 'Start reviewing').press('Enter');
    await focusIsOn('Uses sevens');
    expect(await named('region', 'Submission').innerText()).toContain(MARKUP);
    expect(await named('region', 'Reference').innerText()).toContain('Add seven');
    await press('6', 'Control+Enter');
    await sees('Give a number from 0 to 4.');
    await focusIsOn('Is rigorous');
    await press('1', ',', '5', 'Tab');
    await page.keyboard.insertText(MARKUP);
    await page.reload();
    await focusIsOn('Uses sevens');
    await ta.check('ta-proof');
    await press('Control+Enter');
    await sees('It is well known.');
    expect((await reportOf(world.ana)).parts[1]).toMatchObject({
      points: 7.5,
      mark: { comment: MARKUP },
    });
  });

  step('is stopped by a colleague’s mark, and replaces it only on purpose', async () => {
    await focusIsOn('Uses sevens');
    await press('Alt+KeyA');
    await world.colleague.call(reviewRoutes.mark, {
      params: { course: world.course, id: world.bogdan.id, part: 'why' },
      body: { version: 0, criteria: { idea: 1, rigour: 0 }, comment: MARKUP },
    });
    await press('Control+Enter');
    await sees('Second TA marked this part while you were working on it: 1 / 10');
    await press('Control+Enter');
    ta.forgive(/409/);
    await ta.check('ta-conflict');
    expect((await reportOf(world.bogdan)).parts[1].points).toBe(1);
    await press('Tab', 'Tab', 'Enter');
    await focusIsOn('Reply to the student');
    expect((await reportOf(world.bogdan)).parts[1].points).toBe(10);
  });

  step('overrides a mark with a reason, and answers the regrade request', async () => {
    await sees(`Only the sign is off. ${MARKUP}`);
    await page.keyboard.insertText('Half, for the size.');
    await press('Tab', 'Tab', 'Tab', '1', 'Enter');
    await sees('An override needs a reason.');
    await focusIsOn('Reason');
    await page.keyboard.insertText('A slip of the pen');
    await press('Enter');
    await sees('The mark is saved.');
    await card('History').getByText('A slip of the pen').waitFor();
    await ta.check('ta-request');
    await named('button', 'Accept').press('Enter');
    await sees('A worker died on it.');
    expect((await reportOf(world.stuck)).points).toBe(1);
  });

  step('retries a failed grading, and empties the queue', async () => {
    await named('button', 'Retry grading').and(page.locator(':focus')).waitFor();
    await ta.check('ta-failed');
    await press('Enter');
    await sees('Graded automatically');
    await press('Alt+KeyN');
    await sees('Nothing waits for review');
  });

  step('searches, sorts and exports a large gradebook, and withdraws a mark from it', async () => {
    await named('link', 'Gradebook').click();
    await sees(`1–50 of ${CLASS_SIZE}`);
    await named('combobox', 'Set').selectOption({ label: 'Homework' });
    await named('button', 'Six sevens').click();
    await page.locator('[aria-sort=ascending]', { hasText: 'Six sevens' }).waitFor();
    await named('button', 'Six sevens').click();
    await page.locator('tbody tr:first-child', { hasText: 'Bogdan Ionescu' }).waitFor();
    await ta.check('ta-gradebook');
    await named('button', 'Export').click();
    await page.getByLabel('CSV for Moodle').check();
    await ta.check('ta-export');
    const download = page.waitForEvent('download');
    await named('button', 'Download').click();
    const lines = readFileSync(await (await download).path(), 'utf8')
      .trim()
      .split(/\r?\n/);
    expect(lines).toHaveLength(1 + CLASS_SIZE);
    expect(lines[2]).toMatch(/Ana Pop,9\.5$/);

    await page.getByLabel('Name, address or number').fill('ana pop');
    await sees(/^1 student$/);
    await named('link', 'Ana Pop').focus();
    await press('ArrowRight', 'Enter');
    await named('region', 'Analysis').getByText(MARKUP).waitFor();
    await named('button', 'Withdraw the mark').click();
    await page.getByRole('tab', { name: 'Awaiting a mark' }).waitFor();
    await card('History').getByRole('button').nth(2).waitFor();
    await card('History').getByRole('button').nth(1).click();
    await page.getByRole('dialog').getByText('7.5 / 10').waitFor();
    await ta.check('ta-history');
  });

  step('leaves a trail that the instructor reads, here in Romanian and in the dark', async () => {
    const instructor = await visit({ colorScheme: 'dark' });
    ({ page } = instructor);
    await instructor.signIn(cotes.accounts.instructor, `/courses/${world.course}/audit`);
    await sees('Mark withdrawn');
    await page.getByRole('button', { name: 'Română' }).click();
    await named('combobox', 'Acțiune').selectOption({ label: 'Punctaje' });
    await page.getByText('Contestație soluționată').waitFor({ state: 'detached' });
    expect(await page.getByText('Punctaj acordat').count()).toBe(4);
    await instructor.check('ta-audit');
    await named('link', 'Panou').click();
    await page.getByTitle('De șase ori șapte: 12 / 12').waitFor();
    await instructor.check('ta-dashboard-dark');
  });
});
