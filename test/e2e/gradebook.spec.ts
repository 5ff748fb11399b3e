import { gradebookRoutes as routes, type Sent } from '@cotes/contracts';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { TestCourse, type TestClient, useInstallation } from './harness';

const cotes = useInstallation();

/** Every part's key is 1. */
const worth = (id: string, ...points: string[]) => `
id: ${id}
title: Problem ${id}
statement: Answer 1.
parts: [${points.map((each, i) => `{id: p${i}, type: integer, answer: 1, points: ${each}}`).join(', ')}]
`;

async function csvOf(
  staff: TestClient,
  course: string,
  query: Sent<typeof routes.csv>['query'] = {},
) {
  const file = await staff.call(routes.csv, { params: { course }, query });
  return Buffer.from(await file.arrayBuffer()).toString();
}

async function workbookOf(staff: TestClient, course: string) {
  return Buffer.from(await (await staff.call(routes.xlsx, { params: { course } })).arrayBuffer());
}

describe('a small class', () => {
  let ta: TestClient;
  let course: string;
  let emails: string[];
  const page = (query: Sent<typeof routes.read>['query']) =>
    ta.call(routes.read, { params: { course }, query });
  const names = async (query: Parameters<typeof page>[0]) =>
    (await page(query)).items.map(({ student }) => student.name);

  beforeAll(async () => {
    const made = await TestCourse.create(cotes);
    course = made.slug;
    ta = await made.enrol('ta');
    const first = await made.addSet({ slug: 'one', position: 1 }, worth('a', '10', '5'));
    const late = {
      slug: 'two',
      position: 2,
      dueAt: new Date(0),
      lateCredits: [50],
      anonymous: true,
    };
    const second = await made.addSet(late, worth('b', '2056.5'));
    await made.addSet({ slug: 'draft', published: false }, worth('c', '1'));
    const ana = await made.enrol('student', 'Ana', '007');
    const stefan = await made.enrol('student', 'Ștefan', '10');
    const tudor = await made.enrol('student', 'Tudor', '9');
    emails = [ana, stefan, tudor].map(({ email }) => email);
    await ana.graded(first, { p0: '1', p1: '2' });
    await ana.graded(first, { p0: '2' });
    await stefan.graded(first, { p0: '2' });
    await stefan.graded(second, { p0: '1' });
    await ta.graded(first, { p0: '1' });
  });

  it('exports 10 of 15 as 10, 1028.25 as one cell, and a zero unlike a blank', async () => {
    expect(await csvOf(ta, course)).toBe(
      '\uFEFFname,email,student_number,section,one/a,two/b,total\r\n' +
        `Ana,${emails[0]},007,,10,,10\r\n` +
        `Ștefan,${emails[1]},10,,0,1028.25,1028.25\r\n` +
        `Tudor,${emails[2]},9,,,,\r\n`,
    );
  });

  it('has the same marks as numbers in a workbook, and student numbers as text', async () => {
    expect(await readSheet(await workbookOf(ta, course))).toEqual([
      ['name', 'email', 'student_number', 'section', 'one/a', 'two/b', 'total'],
      ['Ana', emails[0], '007', null, 10, null, 10],
      ['Ștefan', emails[1], '10', null, 0, 1028.25, 1028.25],
      ['Tudor', emails[2], '9', null, null, null, null],
    ]);
  });

  it("follows Moodle's layout", async () => {
    expect(await csvOf(ta, course, { layout: 'moodle', by: 'set', search: 'ana 007' })).toBe(
      `Email address,ID number,Full name,one,two\r\n${emails[0]},007,Ana,10,-\r\n`,
    );
  });

  it("follows Canvas's layout", async () => {
    expect(await csvOf(ta, course, { layout: 'canvas', search: 'stefan' })).toBe(
      'Student,ID,SIS User ID,SIS Login ID,Section,one/a,two/b\r\n' +
        'Points Possible,,,,,15,2056.5\r\n' +
        `Ștefan,,10,${emails[1]},,0,1028.25\r\n`,
    );
  });

  it('shows attempts and lateness, but no submission of an anonymous set', async () => {
    const { items, maxPoints } = await page({});
    expect(maxPoints).toBe(2071.5);
    expect(items[0].cells).toEqual([
      { points: 10, attempts: 2, late: false, pending: false, submissionId: expect.any(String) },
      null,
    ]);
    expect(items[1].cells[1]).toMatchObject({ late: true, submissionId: null });
  });

  it('is sorted with blanks last, and paged', async () => {
    expect(await names({ sort: 'points', order: 'desc' })).toEqual(['Ștefan', 'Ana', 'Tudor']);
    expect(await names({ sort: 'points', column: 'one/a' })).toEqual(['Ștefan', 'Ana', 'Tudor']);
    expect(await names({ sort: 'points', set: 'one', order: 'desc' })).toEqual([
      'Ana',
      'Ștefan',
      'Tudor',
    ]);
    expect(await names({ sort: 'studentNumber' })).toEqual(['Ana', 'Tudor', 'Ștefan']);
    expect(await page({ order: 'desc', offset: 2, limit: 1 })).toMatchObject({
      total: 3,
      items: [{ total: 10 }],
    });
    expect(await names({ section: 'none' })).toEqual([]);
  });

  it('names an unknown set or column', async () => {
    await expect(csvOf(ta, course, { set: 'none' })).rejects.toMatchObject({ status: 404 });
    await expect(page({ sort: 'points', column: 'constructor' })).rejects.toThrow('no such column');
  });
});

it('adds thirds exactly, flags a proof that waits, and keeps the marks of a set that is withdrawn', async () => {
  const course = await TestCourse.create(cotes);
  const [ta, student] = [await course.enrol('ta'), await course.enrol('student')];
  for (const id of ['a', 'b', 'c']) {
    const text = worth(id, '1/3').replace(
      ']',
      ', {id: proof, type: written, rubric: [{id: all, text: All, points: 1}]}]',
    );
    await student.graded(await course.addSet({ slug: id }, text), {
      p0: '1',
      proof: id === 'a' ? 'Clear.' : '',
    });
  }
  await cotes.database.prisma.problemSet.updateMany({
    where: { courseId: course.id },
    data: { published: false },
  });
  const { items } = await ta.call(routes.read, { params: { course: course.slug } });
  expect(items).toMatchObject([
    { total: 1, cells: [{ points: 0.333333, pending: true }, { pending: false }, {}] },
  ]);
});

it('keeps names as text in every export', async () => {
  const course = await TestCourse.create(cotes);
  const ta = await course.enrol('ta');
  const formulas = ['=1+1', '+1', '-1', '@SUM(A1)'];
  const others = ['a;=1+1', 'O"Neil, <b>&amp;', 'Points Possible'];
  for (const name of [...formulas, ...others]) await course.enrol('student', name, name);

  for (const layout of ['cotes', 'moodle', 'canvas'] as const) {
    const text = await csvOf(ta, course.slug, { layout });
    const cells = parse(text, { bom: true }).flat();
    expect(cells).toEqual(
      expect.arrayContaining([...formulas.map((name) => `'${name}`), ...others]),
    );
    expect(cells.filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
    expect(text).toContain('"a;=1+1"');
  }
  expect(
    (await csvOf(ta, course.slug, { layout: 'canvas' })).match(/^Points Possible/gm),
  ).toHaveLength(1);

  const workbook = await workbookOf(ta, course.slug);
  expect((await readSheet(workbook)).map(([name]) => name).sort()).toEqual(
    ['name', ...formulas, ...others].sort(),
  );
  expect(strFromU8(unzipSync(workbook)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
});

it('exports each student of a class that takes several batches once', async () => {
  const course = await TestCourse.create(cotes);
  const ta = await course.enrol('ta');
  for (let i = 0; i < 30; i++) await course.addSet({ slug: `set-${i}`, position: i });
  await cotes.database.rows`
    WITH people AS (
      INSERT INTO users (name, email) SELECT 'Namesake', i || '@many.example' FROM generate_series(1, 400) i
      RETURNING id)
    INSERT INTO enrolments ("courseId", "userId", role) SELECT ${course.id}, id, 'student' FROM people`;
  const [rows, sheet] = [
    parse(await csvOf(ta, course.slug), { bom: true }),
    await readSheet(await workbookOf(ta, course.slug)),
  ];
  expect(new Set(rows.map(([, email]) => email)).size).toBe(401);
  expect(sheet.map(([, email]) => email)).toEqual(rows.map(([, email]) => email));
  expect(sheet[0]).toEqual(rows[0]);
});
