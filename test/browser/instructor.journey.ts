import { readFileSync } from 'node:fs';
import {
  accountRoutes,
  bankRoutes,
  extensionRoutes,
  rosterRoutes,
  setRoutes,
} from '@cotes/contracts';
import type { Page } from 'playwright-core';
import { inBrowser, MARKUP, step, type Visitor } from './harness';
import { areaProblem, csv, NINE_IS_RIGHT, ROSTER } from './instructor/course';

const course = 'analiza-numerica';
const set = { course, set: 'homework-1' };

inBrowser('an instructor', (cotes, visit) => {
  let visitor: Visitor;
  let page: Page;
  const api = () => cotes.as('instructor');
  const see = (text: string | RegExp) =>
    page.getByText(text).filter({ visible: true }).first().waitFor();
  const dialog = () => page.getByRole('dialog');
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const follow = (name: string) => page.getByRole('link', { name, exact: true }).first().click();
  const tab = (name: string) => page.getByRole('tab', { name }).click();
  const field = (name: string) => page.getByLabel(name, { exact: true });
  const row = (hasText: string) => page.getByRole('row').filter({ hasText });
  const submit = (name: string) => dialog().getByRole('button', { name, exact: true }).click();
  async function confirm(name: string) {
    await submit(name);
    await dialog().waitFor({ state: 'detached' });
  }
  const drawn = (values: RegExp) => page.getByText(values).waitFor({ state: 'attached' });
  async function write(text: string) {
    await field('Problem file').press('ControlOrMeta+a');
    await page.keyboard.insertText(text);
  }

  step('creates a course from the shipped one', async () => {
    // The browser's zone differs from the course's, which alone must count.
    visitor = await visit({ timezoneId: 'America/New_York' });
    page = visitor.page;
    await visitor.signIn(cotes.accounts.instructor, '/courses');
    await follow('New course');
    await field('Title').fill('Analiză numerică');
    await field('Time zone').selectOption('Europe/Bucharest');
    await visitor.check('new-course');
    await press('Create the course');
    await row('Draft').first().waitFor();
    expect(page.url()).toContain(`/courses/${course}/builder`);
    await visitor.check('builder');

    await follow('Settings');
    await field('Title').fill('Numerical analysis, spring');
    await press('Save');
    await see('Saved.');
    await visitor.check('course-settings');
  });

  step('imports a roster after its dry run, and invites the class', async () => {
    await follow('Roster');
    await follow('Import');
    const file = page.locator('input[type=file]');
    await file.setInputFiles(csv('Name,Email\nAna,not an address\n'));
    await row('Row 2').waitFor();
    await file.setInputFiles(
      csv('Name,Email\nFrançoise Côté-Lemaître Muñoz,f@example.edu\n', 'latin1'),
    );
    await field('Encoding').selectOption('windows-1252');
    await see('Muñoz');
    visitor.forgive(/422/);

    await file.setInputFiles(csv(ROSTER));
    await see(MARKUP);
    await see('These columns are ignored: Notes.');
    await visitor.check('roster-import');
    expect((await api().call(rosterRoutes.list, { params: { course } })).total).toBe(1);
    await press('Apply 3 changes');
    await press('Invitations');
    await submit('Make the links');
    const [download] = await Promise.all([page.waitForEvent('download'), press('Download as CSV')]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(
      /^'=1\+1,formula@example.edu,http.*\/join#/m,
    );
    await visitor.check('invitations');
    await confirm('Close');

    await follow('Roster');
    for (const { email } of [cotes.accounts.student, cotes.accounts.other_student]) {
      await press('Add a person');
      await dialog().getByLabel('Name').fill('A simulated student');
      await dialog().getByLabel('Email address').fill(email);
      await confirm('Add');
    }
    await press('Edit Ioana Țurcanu');
    await dialog().getByLabel('Role').selectOption('ta');
    await visitor.check('member');
    await confirm('Save');
    await row('Ioana').getByText('Teaching assistant').waitFor();
    await press('Invitation for Ioana Țurcanu');
    await submit('Make a link');
    await see('/join#');
    await confirm('Close');
    await visitor.check('roster');
    await tab('Sections');
    await press('Rename 222');
    await dialog().getByLabel('Name').fill('Evening');
    await confirm('Save');
    await row('Evening').waitFor();
    await visitor.check('sections');
  });

  step('searches the bank, and writes a problem that survives a reload', async () => {
    await follow('Problem bank');
    await see(/^\d+ problems$/);
    await visitor.check('bank');
    await field('Search the whole text').fill('id: cubic-root');
    await see(/^1 problem$/);
    await row('cubic-root').getByRole('link').click();
    await see('No faults in this variant');
    await visitor.check('editor-shipped');

    await follow('Problem bank');
    await follow('New problem');
    await see('No faults in this variant');
    await tab('Self-tests');
    await press('Run the self-tests');
    await see('All passed');
    await tab('Preview');
    await write(areaProblem('b^2/2'));
    await page
      .getByRole('list', { name: 'Faults' })
      .getByRole('button', { name: 'Line 9' })
      .waitFor();
    await page.locator('.cm-lintRange-error').waitFor();
    await visitor.check('editor-fault');

    await write(areaProblem('a^2/2'));
    await page.reload();
    await drawn(/^a = 3$/);
    await see(`Area ${MARKUP}`);
    await press('Next variant');
    await drawn(/^a = ([4-9]|\d\d)$/);
    await press('Printed variant');
    await drawn(/^a = 3$/);
    await page.locator('[data-part=value] input').fill('4.5');
    await press('Grade these answers');
    await see('1 / 1');
    await visitor.check('editor');
    await press('Publish');
    await confirm('Publish');
    await see('area · Version 1');
  });

  step('builds a set with dates on the course’s clock', async () => {
    await follow('Set builder');
    await press('New set');
    await dialog().getByLabel('Title').fill('Homework 1');
    await confirm('Create a draft');
    await press('Add problems');
    await dialog().getByRole('checkbox', { name: 'cubic-root' }).check();
    await field('Search the bank').fill('onerror');
    await dialog().getByText('cubic-root').waitFor({ state: 'detached' });
    await dialog().getByRole('checkbox', { name: MARKUP }).check();
    await visitor.check('problem-picker');
    await confirm('Add 2 problems');
    await press(`Move Area ${MARKUP} up`);
    await page.getByRole('checkbox', { name: 'Published' }).check();
    await field('Due').fill('2099-07-01T18:00');
    await field('Closes').fill('2099-01-05T18:00');
    await press('Add a late day');
    await press('Add a late day');
    await field('Day 2 and later, %').fill('50');
    await field('Attempts at each problem').fill('3');
    await field('The attempt that counts').selectOption('last');
    await field('Worked solutions open').selectOption('never');

    await follow('Roster');
    await confirm('Cancel');
    await press('Save');
    await see('in that order');
    visitor.forgive(/422/);
    // Clocks go back that night, so the page must ask which 03:30 is meant.
    await field('Closes').fill('2099-10-25T03:30');
    await page.getByLabel('Which is meant?').selectOption('+02:00');
    await visitor.check('set');
    await press('Save');
    await see(/^Saved\.$/);
    expect((await api().call(setRoutes.read, { params: set })).settings).toMatchObject({
      problems: ['area', 'cubic-root'],
      published: true,
      dueAt: '2099-07-01T15:00:00.000Z',
      closesAt: '2099-10-25T01:30:00.000Z',
      lateCredits: [80, 50],
      attemptLimit: 3,
      counting: 'last',
      solutions: 'never',
    });
  });

  step('extends the deadline for a section and a student', async () => {
    await tab('Extensions');
    await press('Grant an extension');
    await dialog().getByRole('checkbox', { name: MARKUP }).check();
    await dialog().getByRole('checkbox', { name: 'Evening', exact: true }).check();
    await field('Days').fill('2');
    await field('Reason').fill(MARKUP);
    await visitor.check('extension');
    await confirm('Grant');
    await press('Change the extension of =1+1');
    await dialog().getByLabel('Due').fill('2099-07-10T09:00');
    await confirm('Save');
    await row('=1+1').getByText('10 Jul 2099, 09:00').waitFor();
    await visitor.check('extensions');
    await press(`Revoke the extension of ${MARKUP}`);
    await confirm('Revoke');
    expect((await api().call(extensionRoutes.list, { params: set })).items).toMatchObject([
      { user: { name: '=1+1' }, dueAt: '2099-07-10T06:00:00.000Z', reason: MARKUP },
    ]);
  });

  step('mends a wrong key without undoing a colleague’s version unseen', async () => {
    await cotes.as('student').graded({ ...set, problem: 'area' }, { value: '9' });
    await cotes.as('other_student').graded({ ...set, problem: 'area' }, { value: '4.5' });
    await page.goto(`/courses/${course}/bank/area`);
    await write(areaProblem('a^2/2') + NINE_IS_RIGHT);
    await tab('Self-tests');
    await press('Run the self-tests');
    await row('nine').getByText('Failed').waitFor();
    await visitor.check('self-tests');

    await write(areaProblem('a^3/3') + NINE_IS_RIGHT);
    const text = `${areaProblem('a^2/2')}# A colleague's remark\n`;
    await api().call(bankRoutes.publish, { params: { course }, body: { text } });
    await press('Publish');
    await submit('Publish');
    await see('A newer version has been published');
    visitor.forgive(/409/);
    await confirm('Cancel');
    await press('Compare');
    await dialog().getByRole('deletion').filter({ hasText: 'remark' }).waitFor();
    await confirm('Go on with my text');
    await press('Publish');
    await confirm('Publish');
    await see('Version 3 is published.');
    await tab('Versions');
    await press('Version 1');
    await page.getByRole('insertion').filter({ hasText: 'a^3/3' }).waitFor();
    await visitor.check('versions');
  });

  step('regrades, and lowers no mark', async () => {
    await press('Regrade…');
    await confirm('Preview the regrade');
    await see('Awaits your decision');
    await row('+1').waitFor();
    await row('−1').waitFor();
    await visitor.check('regrade-preview');
    await page.getByRole('checkbox', { name: 'Never lower a mark' }).check();
    await row('Would be 0').waitFor();
    await press('Apply the regrade');
    await see('The regrade is applied.');
    await visitor.check('regrade-applied');
    for (const student of ['student', 'other_student'] as const) {
      expect((await cotes.as(student).call(setRoutes.read, { params: set })).points).toBe(1);
    }
    await follow('Regrades');
    await row('Applied').waitFor();
    await visitor.check('regrades');
  });

  step('deletes a set, then discards an edit and archives its problem', async () => {
    await follow('Set builder');
    await follow('Nonlinear equations');
    await press('Delete');
    await confirm('Delete');
    await row('Splines').waitFor();
    await row('Nonlinear equations').waitFor({ state: 'detached' });
    await page.goto(`/courses/${course}/bank/multiple-zero`);
    await write('id: [');
    await press('Discard changes');
    await confirm('Discard changes');
    await see('No faults in this variant');
    await press('Archive');
    await see('Bring back');
  });

  step('resets a password as an administrator, in Romanian and in the dark', async () => {
    const { email } = cotes.accounts.instructor;
    await cotes.database.prisma.user.update({ where: { email }, data: { isAdmin: true } });
    await api().call(accountRoutes.update, { body: { language: 'ro' } });
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.goto('/users');
    await row(cotes.accounts.ta.email).getByRole('button', { name: 'Resetarea parolei' }).click();
    await submit('Creează un link');
    await see('/join#');
    await visitor.check('accounts-ro-dark');
    await page.goto(`/courses/${course}/builder/${set.set}`);
    await see('Încercări și variante');
    await visitor.check('set-ro-dark');
  });
});
