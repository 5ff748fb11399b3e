import { readFileSync, rmSync } from 'node:fs';
import { regradeRequestRoutes } from '@cotes/contracts';
import type { Locator, Page } from 'playwright-core';
import { Cotes, eventually, scratchFolder } from '../e2e/harness';
import { inBrowser, MARKUP, step, type Visitor } from './harness';
import { enrolStudent } from './student/homework';

const part = (page: Page, letter: string) =>
  page.getByRole('group', { name: `Part ${letter}`, exact: true });
const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });

function paste(field: Locator, text: string) {
  return field.evaluate((element, clip) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', clip);
    element.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

inBrowser('a student', (cotes, visit) => {
  let student: Visitor;
  let page: Page;
  let homework: Awaited<ReturnType<typeof enrolStudent>>;
  const password = 'a long enough password';
  const report = () => page.getByRole('region', { name: 'Report' });
  const read = async (what: string) =>
    (await page.request.get(`/api/v1${homework.path}/${what}`)).json();
  const savedDraft = async () => (await read('draft')).answers ?? {};

  beforeAll(async () => {
    homework = await enrolStudent(cotes, MARKUP);
    student = await visit();
    ({ page } = student);
  });

  step('joins by a link, and finds the set and its deadline', async () => {
    const scripts: string[] = [];
    page.on('request', (request) => scripts.push(request.url()));
    await page.goto(homework.invitation);
    await page.getByText(`Welcome, ${MARKUP}.`).waitFor();
    await student.check('join');
    await page.getByLabel('New password').fill(password);
    await button(page, 'Save and sign in').click();
    await page.getByText('0 of 1 solved').first().waitFor();
    await student.check('sets');
    await page.getByRole('link', { name: 'Homework' }).click();
    await page.getByText('You have 3 attempts at each problem.').waitFor();
    await student.check('set');
    expect(scripts.filter((url) => /code-mirror|drawing|KaTeX/.test(url))).toEqual([]);
    await page.getByRole('link', { name: 'Every kind of part' }).click();
    await part(page, 'a').waitFor();
    await student.check('problem');
  });

  step('sees how each answer is read, and loses no attempt to a typing slip', async () => {
    await part(page, 'a').getByRole('textbox').fill('1,5');
    await part(page, 'a').locator('.katex-html', { hasText: '1.5' }).waitFor();
    await part(page, 'a').getByRole('textbox').fill(MARKUP);
    await part(page, 'a').locator('mark').waitFor();
    await button(page, 'Submit').click();
    await button(page.getByRole('dialog'), 'Submit').click();
    await page.getByText('no attempt was used').waitFor();
    student.forgive(/422/);
    await part(page, 'a').getByRole('textbox').fill('1.4');

    await part(page, 'b').getByLabel('Row 1, column 1').focus();
    for (const key of ['1', 'Enter', '2', 'ArrowDown', '9']) await page.keyboard.press(key);
    await part(page, 'b').getByText('1 entry still to fill in.').waitFor();
    await paste(part(page, 'b').getByLabel('Row 2, column 1'), '3\t5\r\n');
    await paste(part(page, 'c').getByLabel('Entry 1'), 'array([1., 2., 3.])');
    await part(page, 'd').getByRole('textbox').fill('2 sin x cos x');
    await part(page, 'e').getByRole('radio').last().check();
    await part(page, 'f').getByRole('textbox').fill('(1 - t, t)');
    await paste(part(page, 'g').getByLabel('Row 1, column 1'), '1\t\n3\t2');
    await part(page, 'h').getByRole('textbox').fill(`Since $x^2 \\ge 0$. ${MARKUP}`);
    await part(page, 'h').locator('.prose', { hasText: MARKUP }).waitFor();
    await page.getByText('Draft saved').waitFor();
    expect(await savedDraft()).toMatchObject({ root: '1.4', square: '1\t2\n3\t5', order: 'two' });
  });

  step(
    'keeps the draft through a dropped connection, a reload and an expired session',
    async () => {
      const root = part(page, 'a').getByRole('textbox');
      await page.route('**/draft*', (route) =>
        route.request().method() === 'PUT' ? route.abort() : route.continue(),
      );
      await root.fill('1.41');
      await page.getByText('kept on this device only').waitFor();
      await page.reload();
      expect(await root.inputValue()).toBe('1.41');
      await page.unrouteAll();
      await eventually(async () => (await savedDraft()).root === '1.41');

      await cotes.database.prisma.credential.deleteMany({
        where: { userId: homework.client.id, kind: 'session' },
      });
      await root.fill('1.414');
      await page.getByRole('dialog').getByLabel('Password').fill(password);
      student.forgive(/401|ERR_FAILED/);
      await button(page, 'Sign in').click();
      await eventually(async () => (await savedDraft()).root === '1.414');
      student.forgive(/401/);
    },
  );

  step(
    'gets the report without a reload, and uses one attempt though a reply is lost',
    async () => {
      await page.route(
        '**/submissions?lang=*',
        (route) => route.fetch().then(() => route.abort()),
        {
          times: 1,
        },
      );
      await button(page, 'Submit').click();
      await report().getByRole('heading', { name: 'Attempt 1' }).waitFor();
      await report().locator('.prose', { hasText: MARKUP }).waitFor();
      student.forgive(/ERR_FAILED/);
      const statuses = await report()
        .locator('[data-status]')
        .evaluateAll((all) => all.map((each) => each.dataset.status));
      expect(statuses).toEqual(['incorrect', 'incorrect', ...Array(5).fill('correct'), 'pending']);
      expect(await report().locator('[data-wrong]').allTextContents()).toEqual(['5 (wrong)']);
      expect((await read('submissions')).total).toBe(1);
      await student.check('report');
    },
  );

  step('tries again, looks back, asks for a regrade and reads the solution', async () => {
    await part(page, 'a').getByRole('textbox').fill('√2');
    await page.keyboard.press('Control+Enter');
    await page.getByText('Graded: 6 of 8 points.').waitFor();
    await button(report(), 'Attempt 1').click();
    await page.getByText('Graded: 5 of 8 points.').waitFor();
    await button(page, 'Ask for a regrade').click();
    await page.getByLabel('What should be looked at again?').fill(`Please look. ${MARKUP}`);
    await student.check('regrade');
    await button(page, 'Send the request').click();
    await page.getByText('Awaiting a reply').waitFor();

    const { course } = homework;
    const [{ id }] = (
      await homework.teacher.call(regradeRequestRoutes.list, { params: { course } })
    ).items;
    await homework.teacher.call(regradeRequestRoutes.resolve, {
      params: { course, id },
      body: { status: 'declined', reply: `No. ${MARKUP}` },
    });
    await page.reload();
    await page.getByText(`No. ${MARKUP}`).waitFor();
    await page.getByText('Graded: 5 of 8 points.').waitFor();
    await button(page, 'Show the solution').click();
    await page.getByText('Square both sides').waitFor();
    await button(page, 'Use the dark theme').click();
    await page.getByRole('button', { name: 'Română' }).click();
    await page.getByText('Ridică la pătrat').waitFor();
    await student.check('report-dark-ro');
    await page.getByRole('button', { name: 'English' }).click();
    await button(page, 'Use the light theme').click();
    expect(await page.locator('main img, main b').count()).toBe(0);
  });

  step('runs a program on the examples, and sees its order of convergence', async () => {
    await page.goto(homework.labPath);
    await page.getByLabel('Language').selectOption('javascript');
    await page.getByLabel('Your program').getByText('simpson').first().waitFor();
    const upload = (source: string) =>
      page
        .locator('input[type=file]')
        .setInputFiles({ name: 'simpson.js', mimeType: 'text/plain', buffer: Buffer.from(source) });
    await upload('function simpson(f, a, b, n) {\n  return nowhere;\n}\n');
    await button(page, 'Run the examples').click();
    await page.locator('.cm-lintRange-error', { hasText: 'nowhere' }).first().waitFor();
    await student.check('lab-run');

    await upload(readFileSync(`${__dirname}/student/swapped-weights.txt`, 'utf8'));
    await page.reload();
    await page.getByLabel('Your program').getByText('weight').first().waitFor();
    await button(page, 'Submit').click();
    await report().getByText('weights 4 and 2').waitFor();
    await report().getByRole('heading', { name: 'Attempt 1' }).waitFor();
    await report().getByRole('img', { name: 'Error against step size' }).locator('svg').waitFor();
    await student.check('lab-report');
  });

  step('makes a token, changes the password, and signs in again at a bookmark', async () => {
    await page.getByRole('link', { name: `Account: ${MARKUP}` }).click();
    await page.getByLabel('What is it for?').fill('Scripts');
    await button(page, 'Create a token').click();
    await button(page, 'Revoke Scripts').waitFor();
    await page.getByLabel('Current password').fill(password);
    await page.getByLabel('New password').fill(`${password}, changed`);
    await button(page, 'Change the password').click();
    await page.getByText('Your password is changed').waitFor();
    await student.check('account');
    await button(page, 'Sign out').click();
    await button(page, 'Sign in').waitFor();
    await student.check('sign-in');
    await student.signIn(
      { email: homework.client.email, password: `${password}, changed` },
      homework.labPath,
    );
    await report().getByText('weights 4 and 2').waitFor();
    await page.goto(`/courses/${homework.course}/gradebook`);
    await page.getByRole('heading', { name: 'There is no such page' }).waitFor();
  });

  it('is preceded by an administrator, who sets up a new installation', async () => {
    const folder = scratchFolder();
    const fresh = new Cotes(['serve', '--port', '0', '--data-dir', folder]);
    try {
      const [link] = await fresh.printed(/http\S+\/setup#\S+(?=\n)/);
      const admin = await visit();
      await admin.page.goto(link);
      await admin.page.getByLabel('Your name').fill('A simulated administrator');
      await admin.page.getByLabel('Email address').fill('admin@test.example');
      await admin.page.getByLabel('New password').fill(password);
      await admin.check('setup');
      await button(admin.page, 'Create the account').click();
      await admin.page.getByRole('heading', { name: 'Your courses' }).waitFor();
      await admin.check('courses');
      await admin.page.close();
    } finally {
      await fresh.stop();
      rmSync(folder, { recursive: true, force: true });
    }
  });
});
