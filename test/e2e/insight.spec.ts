import { insightRoutes as routes, type Answers } from '@cotes/contracts';
import { SIMPLE_PROBLEM, TestCourse, useInstallation } from './harness';

const cotes = useInstallation();

const PAIR = `
id: pair
title: {en: A pair, ro: O pereche}
statement: Give six times seven, and the square root of two.
parts:
  - id: a
    type: number
    answer: 6 * 7
    mistakes: [{code: added, answer: 6 + 7, message: {en: You added., ro: Ai adunat.}}]
  - {id: b, type: number, answer: sqrt(2), points: 2}
`;
const ROOT = '1.414214';
const near = (value: number) => expect.closeTo(value, 12);

/** Each student's attempts at the pair, and their one answer to the simple problem. */
const WORK: [pair: string[][], simple?: string][] = [
  [[['42', ROOT]], '42'],
  [[['42', ROOT]], '9.7'],
  [
    [
      ['13', ROOT],
      ['42', ROOT],
    ],
    '42',
  ],
  [
    [
      ['13', '0.81231'],
      ['42', '0.812349'],
    ],
    '9.7',
  ],
  [
    [
      ['13', '0.8123'],
      ['13', '5.5'],
      ['13', '0.8123'],
    ],
    '9.7',
  ],
  [[['42', '']], '42'],
  [
    [
      ['7.7', '5.5'],
      ['7.7', '5.5'],
      ['42', '5.5'],
    ],
  ],
  [[]],
];

async function classOf(attempts: Answers[][], text: string, settings = {}) {
  const course = await TestCourse.create(cotes);
  const [ta, set] = await Promise.all([course.enrol('ta'), course.addSet(settings, text)]);
  const students = await Promise.all(
    attempts.map(async (own, i) => {
      const student = await course.enrol('student', `Simulated ${i}`);
      for (const answers of own) await student.graded(set, answers);
      return student;
    }),
  );
  return { course, ta, set, students, params: { course: set.course, set: set.set } };
}

describe('a class whose statistics were computed with NumPy', () => {
  let known: Awaited<ReturnType<typeof classOf>>;

  beforeAll(async () => {
    known = await classOf(
      WORK.map(([pair]) => pair.map(([a, b]) => ({ a, b }))),
      PAIR,
      { attemptLimit: 5 },
    );
    const { course, set, students, ta } = known;
    const { prisma } = cotes.database;
    const { id: versionId, problemId } = await course.addVersion(SIMPLE_PROBLEM);
    await prisma.setProblem.create({
      data: { setId: set.setId, problemId, versionId, position: 2 },
    });
    for (const [i, [, x]] of WORK.entries()) {
      if (x) await students[i].graded({ ...set, problem: 'simple' }, { x });
    }
    const section = await prisma.section.create({ data: { courseId: course.id, name: 'Late' } });
    await prisma.enrolment.updateMany({
      where: { userId: { in: [students[3].id, students[7].id] } },
      data: { sectionId: section.id },
    });
    // Neither staff nor those who have left may count.
    const former = await course.enrol('student');
    for (const other of [ta, former]) {
      for (let i = 0; i < 3; i++) await other.graded(set, { a: '13', b: '5.5' });
    }
    await prisma.enrolment.deleteMany({ where: { userId: former.id } });
  });

  it('has the distribution of its totals', async () => {
    const { items } = await known.ta.call(routes.overview, { params: known.params });
    expect(items).toMatchObject([{ maxPoints: 4, students: 8, submissions: 19 }]);
    expect(items[0].scores).toEqual({
      count: 7,
      mean: near(15 / 7),
      median: 2,
      deviation: near(1.5735915849388864),
      bins: [1, 0, 2, 0, 0, 1, 0, 1, 0, 2],
    });
  });

  it('has item statistics', async () => {
    const { problems, warnings } = await known.ta.call(routes.set, { params: known.params });
    expect(warnings).toEqual([]);
    expect(problems).toMatchObject([
      {
        slug: 'pair',
        solved: 3,
        attempts: [3, 2, 2, 0, 0],
        meanAttempts: near(13 / 7),
        scores: {
          mean: near(12 / 7),
          median: 1,
          deviation: near(1.2535663410560174),
          bins: [1, 0, 0, 3, 0, 0, 0, 0, 0, 3],
        },
        parts: [
          {
            id: 'a',
            solved: 6,
            meanAttempts: near(13 / 7),
            difficulty: near(4 / 7),
            discrimination: near(0.6236095644623236),
          },
          {
            id: 'b',
            solved: 3,
            meanAttempts: 2,
            difficulty: 0.5,
            discrimination: near(0.8944271909999157),
            scores: { count: 6, mean: 1, median: 1 },
          },
        ],
      },
      {
        slug: 'simple',
        solved: 3,
        parts: [{ difficulty: 0.5, discrimination: near(0.5570860145311555) }],
      },
    ]);
  });

  it('confines them to a section', async () => {
    const insight = await known.ta.call(routes.set, {
      params: known.params,
      query: { section: 'Late' },
    });
    expect(insight).toMatchObject({
      students: 2,
      submissions: 3,
      scores: { count: 1, mean: 1, deviation: null },
    });
    expect(insight.problems[0].parts[0]).toMatchObject({ difficulty: 1, discrimination: null });
  });

  it('words its commonest diagnoses, and leads to an example', async () => {
    const { ta, params } = known;
    const { items, total } = await ta.call(routes.diagnoses, {
      params,
      query: { lang: 'ro', part: 'a' },
    });
    expect(total).toBe(1);
    expect(items).toMatchObject([
      {
        problemTitle: 'O pereche',
        code: 'added',
        message: 'Ai adunat.',
        students: 3,
        submissions: 5,
        unresolved: 1,
      },
    ]);
    expect((await ta.settled(items[0].exampleId!)).answers.a).toBe('13');
  });

  it('groups unexplained answers that agree to four digits', async () => {
    const list = (query: object) =>
      known.ta.call(routes.unexplained, { params: known.params, query });
    const { items } = await list({});
    expect(
      items.map(({ part, answer, students, submissions }) => [part, answer, students, submissions]),
    ).toEqual(
      expect.arrayContaining([
        ['x', '9.7', 3, 3],
        ['b', '0.8123', 2, 4],
        ['b', '5.5', 2, 4],
        ['a', '7.7', 1, 2],
      ]),
    );
    expect(await list({ problem: 'pair', offset: 2 })).toMatchObject({
      total: 3,
      items: [{ answer: '7.7' }],
    });
    expect(await list({ offset: 9 })).toEqual({ total: 4, items: [] });
  });

  it('finds the student who is stuck, and not the one who has just got further', async () => {
    const { items } = await known.ta.call(routes.stuck, { params: known.params });
    expect(items).toMatchObject([
      {
        student: { name: 'Simulated 4' },
        attempts: 3,
        attemptsLeft: 2,
        points: 0,
        diagnosis: { message: 'You added.' },
      },
    ]);
  });

  it('shows what waits, and how long grading took', async () => {
    const { ta, params, students } = known;
    const { prisma } = cotes.database;
    const { id: standingId, variantId } = await prisma.standing.findFirstOrThrow({
      where: { userId: students[0].id },
    });
    const receivedAt = new Date(Date.now() - 100_000);
    const stored = { standingId, variantId, answers: {}, queue: 'unserved', receivedAt };
    await prisma.submission.createMany({
      data: [
        { ...stored, number: 8, signalledAt: new Date('2999-01-01') },
        { ...stored, number: 9, status: 'failed' },
      ],
    });
    const { queues, recent } = await ta.call(routes.queue, { params });
    expect(queues[0]).toMatchObject({ name: 'typed', workers: 1, queued: 0, oldestSeconds: null });
    expect(queues.at(-1)).toMatchObject({ name: 'unserved', workers: 0, queued: 1, failed: 1 });
    expect(queues.at(-1)!.oldestSeconds).toBeGreaterThanOrEqual(100);
    expect(recent.graded).toBe(25);
    expect(recent.medianSeconds).toBeLessThanOrEqual(recent.p95Seconds!);
  });
});

describe('a stuck student', () => {
  const thrice = [[{ x: '1' }, { x: '2' }, { x: '3' }]];

  it('is listed only while the set is open to them', async () => {
    const { ta, set, params, students } = await classOf(thrice, SIMPLE_PROBLEM);
    const { prisma } = cotes.database;
    await prisma.problemSet.update({ where: { id: set.setId }, data: { closesAt: new Date(0) } });
    expect((await ta.call(routes.stuck, { params })).total).toBe(0);
    await prisma.extension.create({
      data: { setId: set.setId, userId: students[0].id, closesAt: new Date('2999-01-01') },
    });
    expect((await ta.call(routes.stuck, { params })).items).toMatchObject([{ attemptsLeft: null }]);
  });

  it('is not named in an anonymous set', async () => {
    const { ta, params } = await classOf(thrice, SIMPLE_PROBLEM, { anonymous: true });
    expect((await ta.call(routes.stuck, { params })).total).toBe(0);
  });

  it('is not one who is right but late', async () => {
    const late = { dueAt: new Date(0), lateCredits: [50] };
    const right = [{ x: '42' }, { x: '42' }, { x: '42' }];
    const { ta, params } = await classOf([right, ...thrice], SIMPLE_PROBLEM, late);
    const { items } = await ta.call(routes.stuck, { params });
    expect(items).toMatchObject([{ student: { name: 'Simulated 1' } }]);
  });

  it('is not one whose proof merely waits for a marker', async () => {
    const text = `${SIMPLE_PROBLEM}  - {id: p, type: written, rubric: [{id: all, text: All, points: 1}]}`;
    const { ta, params } = await classOf([['A', 'B', 'C'].map((p) => ({ x: '42', p }))], text);
    expect((await ta.call(routes.stuck, { params })).total).toBe(0);
    expect((await ta.call(routes.set, { params })).problems[0].parts[1]).toMatchObject({
      difficulty: null,
    });
  });
});

it('warns of a wrong key although a diagnosis fits and students find the key in the end', async () => {
  const attempts = Array.from({ length: 6 }, () => [{ x: '42' }, { x: '-42' }]);
  const { ta, params } = await classOf(attempts, SIMPLE_PROBLEM.replace('6 * 7', '-6 * 7'));
  const { warnings } = await ta.call(routes.set, { params });
  expect(warnings).toMatchObject([
    { problem: 'simple', part: 'x', code: 'agreed-answer', answer: '42' },
  ]);
});

it('has empty statistics for a set that nobody has opened, and none for an unknown one', async () => {
  const { ta, params } = await classOf([], PAIR);
  const insight = await ta.call(routes.set, { params });
  expect(insight).toMatchObject({ scores: { count: 0, mean: null }, problems: [{ parts: [] }] });
  expect(await ta.call(routes.unexplained, { params })).toEqual({ items: [], total: 0 });
  await expect(ta.call(routes.set, { params: { ...params, set: 'none' } })).rejects.toMatchObject({
    status: 404,
  });
});
