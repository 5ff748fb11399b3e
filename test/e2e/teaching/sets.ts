import {
  extensionRoutes,
  problemRoutes,
  rosterRoutes,
  setRoutes,
  type SetSettings,
  workRoutes,
} from '@cotes/contracts';
import type { Installation } from '../harness';
import { DOUBLING, staffedCourse } from './staffed-course';

const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString();

export function sets(cotes: Installation) {
  async function withSet(settings: Partial<SetSettings>, timeZone?: string) {
    const staffed = await staffedCourse(cotes, timeZone);
    const { course, instructor, student } = staffed;
    await course.addVersion(DOUBLING);
    const body = {
      slug: 'one',
      title: 'One',
      published: true,
      problems: ['doubling'],
      ...settings,
    };
    await instructor.call(setRoutes.create, { params: staffed.params, body });
    const params = { ...staffed.params, set: 'one' };
    return {
      ...staffed,
      params,
      path: { ...params, problem: 'doubling' },
      extension: { ...params, user: student.id },
      change: (changes: Partial<SetSettings>) =>
        instructor.call(setRoutes.update, { params, body: changes }),
      seen: () => student.call(setRoutes.read, { params }),
    };
  }

  const receivedAt = (id: string, time: string) =>
    cotes.database.prisma.submission.update({ where: { id }, data: { receivedAt: time } });

  it('shows a student only what is published and open', async () => {
    const { student, params, change, seen } = await withSet({
      published: false,
      title: { en: 'One', ro: 'Unu' },
    });
    expect((await student.call(setRoutes.list, { params })).total).toBe(0);
    await expect(seen()).rejects.toMatchObject({ status: 404 });
    await change({ published: true, opensAt: inHours(1) });
    expect(await seen()).toMatchObject({
      state: 'upcoming',
      problems: [],
      settings: { problems: [] },
    });
    await change({ opensAt: null });
    expect(
      (await student.call(setRoutes.list, { params, query: { lang: 'ro' } })).items,
    ).toMatchObject([{ title: 'Unu', state: 'open', points: null, maxPoints: 1 }]);
  });

  it('refuses settings that make no sense, and changes nothing', async () => {
    const { change, seen, audited } = await withSet({ dueAt: '2030-01-02T10:00' });
    await expect(change({ title: 'Two', closesAt: '2030-01-01T10:00' })).rejects.toThrow(
      'closesAt: must not be before dueAt',
    );
    await expect(change({ title: 'Two', problems: ['nothing'] })).rejects.toThrow('has no nothing');
    await expect(change({ problems: ['doubling', 'doubling'] })).rejects.toThrow('listed twice');
    expect(await seen()).toMatchObject({ title: 'One', problemCount: 1 });
    expect(await audited()).toEqual(['set.create']);
  });

  it('extends 18:00 in Helsinki by a week to 18:00', async () => {
    const { instructor, extension, seen } = await withSet(
      { dueAt: '2023-10-25T18:00' },
      'Europe/Helsinki',
    );
    expect((await seen()).dueAt).toBe('2023-10-25T15:00:00.000Z');
    await instructor.call(extensionRoutes.grant, { params: extension, body: { days: 7 } });
    expect(await seen()).toMatchObject({ dueAt: '2023-11-01T16:00:00.000Z', extended: true });
  });

  it('recomputes late credit by the wall clock when dates or extensions change', async () => {
    const { instructor, student, path, extension, change, seen, audited } = await withSet(
      { lateCredits: [80, 50] },
      'America/New_York',
    );
    await receivedAt((await student.graded(path, { x: '42' })).id, '2017-11-05T19:30:00-05:00');
    await change({ dueAt: '2017-11-04T20:00' });
    expect(await seen()).toMatchObject({ points: 0.8, solved: 1, attempted: 1, state: 'late' });
    await change({ dueAt: '2017-11-03T20:00' });
    expect((await seen()).points).toBe(0.5);
    await instructor.call(extensionRoutes.grant, { params: extension, body: { days: 2 } });
    expect((await seen()).points).toBe(1);
    await instructor.call(extensionRoutes.revoke, { params: extension });
    expect((await seen()).points).toBe(0.5);
    expect(await audited()).toEqual([
      'set.create',
      'set.update',
      'set.update',
      'extension.grant',
      'extension.revoke',
    ]);
  });

  it('counts work as on time that was received before the deadline and graded after it', async () => {
    const { student, path, change } = await withSet({ lateCredits: [0] });
    const submission = await student.graded(path, { x: '42' });
    await change({ dueAt: submission.receivedAt, closesAt: submission.receivedAt });
    const grading = await cotes.database.prisma.grading.findFirstOrThrow({
      where: { submissionId: submission.id },
    });
    expect(grading.createdAt.getTime()).toBeGreaterThan(Date.parse(submission.receivedAt));
    expect(await student.call(problemRoutes.read, { params: path })).toMatchObject({
      points: 1,
      closed: true,
    });
  });

  it('credits work that arrives while its extension is being granted', async () => {
    const { instructor, student, path, extension } = await withSet({
      dueAt: inHours(-1),
      lateCredits: [50],
    });
    await student.call(problemRoutes.read, { params: path });
    const granting = instructor.call(extensionRoutes.grant, {
      params: extension,
      body: { days: 1 },
    });
    await Promise.all([
      granting,
      ...Array.from({ length: 12 }, () => student.submit(path, { x: '42' })),
    ]);
    const { items } = await student.call(workRoutes.attempts, { params: path });
    expect(items.map(({ credit }) => credit)).toEqual(Array(12).fill(100));
  });

  it('extends in bulk without shortening anything', async () => {
    const { course, instructor, student, params, extension, change, seen } = await withSet({
      dueAt: '2030-01-01T10:00',
      attemptLimit: 1,
    });
    const other = await course.enrol('student', 'Z');
    await instructor.call(rosterRoutes.update, { params: extension, body: { section: 'A' } });
    await instructor.call(extensionRoutes.grant, {
      params: extension,
      body: { days: 5, extraAttempts: 2 },
    });
    const grantMany = (body: object) =>
      instructor.refused(extensionRoutes.grantMany, { params, body });
    expect(await grantMany({ days: 1, users: [other.id, instructor.id] })).toBe('unknown-student');
    expect(await grantMany({ dueAt: '2029-01-01T10:00', sections: ['A'] })).toBe('bad-extension');
    expect(await grantMany({ days: 2, users: [other.id], sections: ['A'] })).toBe('accepted');
    expect((await instructor.call(extensionRoutes.list, { params })).items).toMatchObject([
      { user: { id: student.id }, dueAt: '2030-01-06T10:00:00.000Z', extraAttempts: 2 },
      { user: { id: other.id }, dueAt: '2030-01-03T10:00:00.000Z' },
    ]);
    await change({ dueAt: '2030-02-01T10:00' });
    expect(await seen()).toMatchObject({ dueAt: '2030-02-01T10:00:00.000Z', attemptLimit: 3 });
  });

  it('counts the best or the last attempt', async () => {
    const { student, path, change, seen } = await withSet({});
    for (const x of ['42', '41']) await student.graded(path, { x });
    expect((await seen()).points).toBe(1);
    await change({ counting: 'last' });
    expect((await student.call(workRoutes.attempts, { params: path })).items).toMatchObject([
      { number: 2, points: 0, counts: true },
      { number: 1, points: 1, counts: false },
    ]);
  });

  it('opens the solution by its own rule, whatever the feedback', async () => {
    const { student, path, change } = await withSet({
      fullFeedback: 'always',
      solutions: 'after_attempts',
      attemptLimit: 2,
    });
    const first = await student.graded(path, { x: '1' });
    expect([first.feedback, first.report?.solution]).toEqual(['full', undefined]);
    expect(await student.refused(workRoutes.solution, { params: path })).toBe('not-released');
    expect((await student.graded(path, { x: '2' })).report?.solution).toBe('It is $42$.');
    await change({ fullFeedback: 'never' });
    expect(await student.call(problemRoutes.read, { params: path })).toMatchObject({
      feedback: 'hints',
      solutionOpen: true,
    });
    expect(await student.call(workRoutes.solution, { params: path })).toEqual({
      solution: 'It is $42$.',
    });
  });

  it('keeps a draft as typed, until a fresh practice variant replaces its numbers', async () => {
    const { student, path, change } = await withSet({ variantMode: 'seeded' });
    const sent = { params: path };
    const answers = { x: '1 +\0', constructor: '<b>' };
    await student.call(workRoutes.saveDraft, { ...sent, body: { answers } });
    expect((await student.call(workRoutes.draft, sent)).answers).toEqual(answers);
    expect(await student.refused(workRoutes.freshVariant, sent)).toBe('not-practice');

    await change({ variantMode: 'practice' });
    const old = await student.call(problemRoutes.read, sent);
    const fresh = await student.call(workRoutes.freshVariant, sent);
    expect(fresh.variantId).not.toBe(old.variantId);
    expect(await student.call(workRoutes.draft, sent)).toEqual({ answers: {}, savedAt: null });
    const x = String(2 * Number(/\d+/.exec(fresh.statement)));
    expect((await student.graded(path, { x })).report?.points).toBe(1);
  });

  it("discards staff's trials with a problem, but never a student's work", async () => {
    const { instructor, student, params, path, change } = await withSet({});
    await instructor.graded(path, { x: '42' });
    await student.call(problemRoutes.read, { params: path });
    expect((await change({ problems: [] })).problemCount).toBe(0);
    await change({ problems: ['doubling'] });
    await student.graded(path, { x: '42' });
    expect(await instructor.refused(setRoutes.remove, { params })).toBe('has-submissions');
  });
}
