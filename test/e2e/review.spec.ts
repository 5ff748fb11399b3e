import {
  type Answers,
  gradebookRoutes,
  problemRoutes,
  regradeRequestRoutes,
  reviewRoutes,
  type Sent,
} from '@cotes/contracts';
import type { Prisma } from '@cotes/storage';
import { TestCourse, useInstallation } from './harness';

const cotes = useInstallation();

const PROOF = `
id: proof
title: Proof
statement: Find six times seven, and prove it.
parts:
  - {id: x, type: number, answer: 42, points: 2}
  - id: why
    type: written
    model: Add seven @{2 * 3} times.
    rubric:
      - {id: idea, text: "Uses @{2 * 3} sevens", points: 6}
      - {id: rigour, text: Adds them, points: 4}
`;
const FULL = { idea: 6, rigour: 4 };

async function arrange(settings: Partial<Prisma.ProblemSetCreateManyInput> = {}) {
  const course = await TestCourse.create(cotes);
  const set = await course.addSet(settings, PROOF);
  const params = { course: course.slug };
  const student = await course.enrol('student', 'Ana Pop');
  const ta = await course.enrol('ta', 'First TA');
  const instructor = await course.enrol('instructor');
  type Mark = Sent<typeof reviewRoutes.mark>['body'];
  return {
    ...{ course, set, params, student, ta, instructor },
    submit: async (answers: Answers) => (await student.graded(set, answers)).id,
    item: (id: string) => ta.call(reviewRoutes.item, { params: { ...params, id } }),
    mark: (id: string, part: string, body: Partial<Mark>, marker = ta) =>
      marker.call(reviewRoutes.mark, {
        params: { ...params, id, part },
        body: { version: 0, ...body },
      }),
    waiting: async () =>
      (await ta.call(reviewRoutes.queue, { params })).items.map((task) => task.submissionId),
    points: async () => (await student.call(problemRoutes.read, { params: set })).points,
  };
}

describe('marking', () => {
  it('takes a proof from the queue to the student, who sees no rubric or reason', async () => {
    const { params, ta, student, instructor, submit, item, mark, waiting } = await arrange();
    const id = await submit({ x: '42', why: '7+7+7+7+7+7' });
    expect(await ta.call(reviewRoutes.queue, { params })).toMatchObject({
      total: 1,
      counts: { written: 1, failed: 0 },
      items: [{ kind: 'written', part: 'why', student: { id: student.id, name: 'Ana Pop' } }],
    });
    const opened = await item(id);
    expect(opened.view.statement).toContain('six times seven');
    expect(opened.report?.parts[1]).toMatchObject({
      expected: 'Add seven $6$ times.',
      rubric: [{ id: 'idea', text: 'Uses $6$ sevens', points: 6 }, { id: 'rigour' }],
    });

    const criteria = { idea: 6, rigour: 1.5 };
    const marked = await mark(id, 'why', { criteria, comment: 'Say why.', reason: 'secret' });
    expect(marked.marks[1]).toMatchObject({ version: 1, marker: { name: 'First TA' } });
    const { report } = await student.settled(id);
    expect(report).toMatchObject({ points: 9.5 });
    expect(report?.parts[1]).toMatchObject({
      status: 'partial',
      mark: { comment: 'Say why.', criteria: [{ points: 6 }, { id: 'rigour', points: 1.5 }] },
    });
    expect(JSON.stringify(report)).not.toMatch(/sevens|secret|Add seven/);
    expect(await waiting()).toEqual([]);

    const history = await ta.call(reviewRoutes.history, { params: { ...params, id } });
    expect(history.items.map(({ kind, report }) => [kind, report.points])).toEqual([
      ['manual', 9.5],
      ['automatic', 2],
    ]);
    const audit = await instructor.call(reviewRoutes.audit, { params, query: { action: 'mark' } });
    expect(audit.items).toMatchObject([
      { action: 'mark.set', actor: { id: ta.id }, details: { before: '0', points: '15/2' } },
    ]);
  });

  it('makes 8 of 10/10 under an 80% late cap', async () => {
    const dueAt = new Date(Date.now() - 3600_000);
    const { params, ta, submit, mark, points } = await arrange({ dueAt, lateCredits: [80] });
    const marked = await mark(await submit({ why: 'Late.' }), 'why', { criteria: FULL });
    expect(marked).toMatchObject({ points: 10, credit: 80, score: 8 });
    expect(await points()).toBe(8);
    const csv = await ta.call(gradebookRoutes.csv, { params });
    expect(await csv.text()).toMatch(/,8,8\s*$/);
  });

  it('lets exactly one of several markers at once succeed', async () => {
    const { course, submit, mark, points } = await arrange();
    const id = await submit({ why: 'Text.' });
    const markers = await Promise.all([1, 2, 3, 4].map(() => course.enrol('ta')));
    const outcomes = await Promise.allSettled(
      markers.map((marker, k) => mark(id, 'why', { criteria: { idea: k, rigour: 0 } }, marker)),
    );
    const refusals = outcomes.flatMap((one) => (one.status === 'rejected' ? one.reason.code : []));
    expect(refusals).toEqual(Array(3).fill('mark-changed'));
    expect(await points()).toBe(outcomes.findIndex(({ status }) => status === 'fulfilled'));
  });

  it('overrides with a reason, and withdraws without reusing a version', async () => {
    const { params, ta, submit, mark, points } = await arrange();
    const id = await submit({ x: '41' });
    await mark(id, 'x', { points: 1, reason: 'A slip of the pen' });
    expect(await points()).toBe(1);
    await submit({ x: '41', why: 'Text.' }).then(async (again) =>
      expect((await ta.settled(again)).report?.points).toBe(1),
    );
    const query = { version: 1 };
    const item = await ta.call(reviewRoutes.unmark, {
      params: { ...params, id, part: 'x' },
      query,
    });
    expect(item.report?.parts[0]).toMatchObject({ status: 'incorrect', points: 0 });
    expect(await points()).toBe(0);
    await expect(mark(id, 'x', { points: 2, reason: 'Stale' })).rejects.toMatchObject({
      code: 'mark-changed',
    });
  });

  it('queues an undecided formula, which takes points without a reason', async () => {
    const { course, params, ta, student, mark } = await arrange();
    const part = '{id: f, type: formula, variables: {x: {real: [1, 2]}}, answer: x}';
    const set = await course.addSet({}, `{id: f, title: F, statement: F, parts: [${part}]}`);
    // Right, but beyond any precision that the comparison tries.
    const { id, report } = await student.graded(set, { f: 'x + exp(10^6*x) - exp(10^6*x/2)^2' });
    expect(report?.parts[0].status).toBe('pending');
    const { items } = await ta.call(reviewRoutes.queue, { params, query: { kind: 'undecided' } });
    expect(items).toMatchObject([{ submissionId: id, part: 'f' }]);
    expect((await mark(id, 'f', { points: 1 })).report?.parts[0].status).toBe('correct');
  });

  it('refuses marks that do not fit the part, and changes nothing', async () => {
    const { submit, mark, item } = await arrange();
    const id = await submit({ x: '41', why: 'Text.' });
    const cases = [
      ['x', { points: 1 }, 'no-reason'],
      ['x', { points: 2.5, reason: 'Generous' }, 'too-many-points'],
      ['x', { points: -1, reason: 'Harsh' }, 'invalid-request'],
      ['x', { criteria: FULL }, 'no-rubric'],
      ['why', { criteria: { idea: 6 } }, 'wrong-criteria'],
      ['why', { criteria: { idea: 6, constructor: 4 } }, 'wrong-criteria'],
      ['why', { criteria: { idea: 1e30, rigour: 0 } }, 'too-many-points'],
      ['why', { criteria: FULL, points: 10 }, 'invalid-request'],
      ['why', { criteria: FULL, comment: 'a\0b' }, 'invalid-request'],
      ['why', {}, 'invalid-request'],
      ['constructor', { points: 0, reason: 'None' }, 'not-found'],
    ] as const;
    for (const [part, body, code] of cases) {
      await expect(mark(id, part, body)).rejects.toMatchObject({ code });
    }
    expect((await item(id)).marks).toMatchObject([{ version: 0 }, { version: 0 }]);
  });
});

describe('several attempts', () => {
  it('marks a text once, for attempts that repeat it or leave it out', async () => {
    const { set, student, submit, mark, item, waiting, points } = await arrange({
      counting: 'last',
    });
    const first = await submit({ x: '1', why: 'Text.' });
    const second = await submit({ x: '2', why: ' Text.\r\n' });
    expect(await waiting()).toEqual([second]);
    await mark(first, 'why', { criteria: FULL });
    expect(await points()).toBe(10);
    const third = await student.graded(set, { x: '42' });
    expect(third.report?.points).toBe(12);
    expect((await item(third.id)).marks[1]).toMatchObject({ version: 1, answeredIn: second });
    expect(await waiting()).toEqual([]);

    const rewritten = await submit({ x: '42', why: 'Other text.' });
    expect(await waiting()).toEqual([rewritten]);
    expect((await item(first)).points).toBe(10);
  });

  it('offers an earlier text only while it could still give the best attempt', async () => {
    const { set, submit, mark, waiting, points } = await arrange();
    await submit({ x: '1', why: 'First.' });
    const second = await submit({ x: '42', why: 'Second.' });
    const third = await submit({ x: '42', why: 'Third.' });
    expect(await waiting()).toEqual([third]);
    await mark(third, 'why', { criteria: { idea: 6, rigour: 2 } });
    expect(await waiting()).toEqual([second]);

    const count = (counting: 'best' | 'last') =>
      cotes.database.prisma.problemSet.update({ where: { id: set.setId }, data: { counting } });
    await count('last');
    expect(await waiting()).toEqual([]);
    await count('best');
    await mark(second, 'why', { criteria: { idea: 1, rigour: 0 } });
    // The first can reach 10 at most, which the third has.
    expect([await waiting(), await points()]).toEqual([[], 10]);
  });

  it('loses no mark to attempts that are graded while it is given', async () => {
    const { submit, mark, item, waiting } = await arrange();
    const first = await submit({ x: '41' });
    const [ids] = await Promise.all([
      Promise.all(Array.from({ length: 8 }, () => submit({ x: '41' }))),
      mark(first, 'x', { points: 1, reason: 'Close' }),
    ]);
    for (const id of ids) expect((await item(id)).points).toBe(1);
    expect(await waiting()).toEqual([]);
  });
});

describe('lists', () => {
  it('filters and pages submissions', async () => {
    const { course, set, params, ta, student, submit } = await arrange();
    const other = await course.enrol('student');
    const { prisma } = cotes.database;
    const section = await prisma.section.create({ data: { courseId: course.id, name: 'B' } });
    await prisma.enrolment.updateMany({
      where: { userId: other.id },
      data: { sectionId: section.id },
    });
    const sign = await submit({ x: '-42' });
    const right = await submit({ x: '42', why: 'Text.' });
    const wrong = (await other.graded(set, { x: '5.3' })).id;
    await ta.graded(set, { x: '42' });

    const { report } = await ta.settled(sign);
    const cases = [
      [{}, [wrong, right, sign]],
      [{ set: set.set, problem: 'proof', status: 'graded' }, [wrong, right, sign]],
      [{ problem: 'other' }, []],
      [{ student: student.id }, [right, sign]],
      [{ section: 'B' }, [wrong]],
      [{ status: 'failed' }, []],
      [{ counted: 'true' }, [wrong, right]],
      [{ counted: 'false' }, [sign]],
      [{ part: 'x', partStatus: 'incorrect' }, [wrong, sign]],
      [{ part: 'x', partStatus: 'pending' }, []],
      [{ diagnosis: report?.parts[0].diagnoses[0].code }, [sign]],
    ] as const;
    for (const [query, ids] of cases) {
      const { items, total } = await ta.call(reviewRoutes.submissions, { params, query });
      expect([query, items.map(({ id }) => id), total]).toEqual([query, ids, ids.length]);
    }
    const query = { offset: 1, limit: 1 };
    expect(await ta.call(reviewRoutes.submissions, { params, query })).toMatchObject({
      total: 3,
      items: [{ id: right, attempt: 2, points: 2, maxPoints: 12, counts: true }],
    });
  });

  it("shows nothing of another course's work", async () => {
    const [{ submit }, elsewhere] = [await arrange(), await arrange()];
    const id = await submit({ why: 'Text.' });
    await expect(elsewhere.item(id)).rejects.toMatchObject({ status: 404 });
    await expect(elsewhere.mark(id, 'why', { criteria: FULL })).rejects.toMatchObject({
      status: 404,
    });
    expect(await elsewhere.waiting()).toEqual([]);
  });

  it('names nobody in an anonymous set, and matches nobody', async () => {
    const { params, student, instructor, submit, mark } = await arrange({ anonymous: true });
    const id = await submit({ why: 'Text.' });
    const one = { params: { ...params, id } };
    await student.call(regradeRequestRoutes.create, { ...one, body: { message: 'Please.' } });
    const lists = [
      await instructor.call(reviewRoutes.queue, { params }),
      await instructor.call(reviewRoutes.submissions, { params }),
      await instructor.call(regradeRequestRoutes.list, { params }),
      await instructor.call(reviewRoutes.history, one),
      await instructor.call(reviewRoutes.audit, { params }),
    ];
    expect(lists.map(({ total }) => total)).toEqual([2, 1, 1, 1, 1]);
    const shown = JSON.stringify([lists, await mark(id, 'why', { criteria: FULL })]);
    for (const secret of [student.id, student.email, 'Ana']) expect(shown).not.toContain(secret);
    const matches = [
      await instructor.call(reviewRoutes.submissions, { params, query: { student: student.id } }),
      await instructor.call(reviewRoutes.audit, { params, query: { actor: student.id } }),
    ];
    expect(matches).toEqual(Array(2).fill({ items: [], total: 0 }));
  });
});

it("queues a student's request, and brings them the one answer", async () => {
  const { course, params, student, ta, submit, waiting } = await arrange();
  const other = await course.enrol('student');
  const id = await submit({ x: '41' });
  const ask = (part: string, who = student) =>
    who.call(regradeRequestRoutes.create, {
      params: { ...params, id },
      body: { part, message: 'Why?' },
    });
  const request = await ask('x');
  await expect(ask('x')).rejects.toMatchObject({ code: 'already-requested' });
  await expect(ask('y')).rejects.toMatchObject({ code: 'unknown-part' });
  await expect(ask('x', other)).rejects.toMatchObject({ status: 404 });
  expect(await waiting()).toEqual([id]);

  const resolve = (who: typeof ta) =>
    who.call(regradeRequestRoutes.resolve, {
      params: { ...params, id: request.id },
      body: { status: 'declined', reply: 'It is 42.' },
    });
  await expect(resolve(student)).rejects.toMatchObject({ status: 403 });
  await resolve(ta);
  await expect(resolve(ta)).rejects.toMatchObject({ code: 'already-resolved' });
  expect(await waiting()).toEqual([]);
  expect((await student.call(regradeRequestRoutes.list, { params })).items).toMatchObject([
    { status: 'declined', reply: 'It is 42.' },
  ]);
  expect((await other.call(regradeRequestRoutes.list, { params })).total).toBe(0);
});

it('retries failed gradings, singly and in bulk', async () => {
  const { set, params, ta, instructor, student, submit, mark, waiting } = await arrange();
  await submit({ x: '1' });
  const { id: standingId, variantId } = await cotes.database.prisma.standing.findFirstOrThrow({
    where: { userId: student.id },
  });
  const failed = await cotes.database.prisma.submission.createManyAndReturn({
    data: [2, 3, 4].map((number) => ({
      ...{ standingId, variantId, number, answers: { x: '42' }, queue: 'typed', tries: 6 },
      status: 'failed' as const,
      failure: 'A worker died on it.',
    })),
  });
  const [{ id }] = failed;
  expect(await waiting()).toHaveLength(3);
  await expect(mark(id, 'x', { points: 1, reason: 'Kind' })).rejects.toMatchObject({
    code: 'not-graded',
  });
  const retry = (body: object) => ta.call(reviewRoutes.retry, { params, body });
  expect(await retry({ submissions: [id] })).toEqual({ retried: 1 });
  expect(await retry({ set: set.set })).toEqual({ retried: 2 });
  for (const { id } of failed) expect((await student.settled(id)).report?.points).toBe(2);
  expect(await waiting()).toEqual([]);
  const query = { action: 'submission.retry' };
  expect((await instructor.call(reviewRoutes.audit, { params, query })).total).toBe(3);
});
