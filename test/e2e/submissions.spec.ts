import { execSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { accountRoutes, problemRoutes, submissionRoutes } from '@cotes/contracts';
import { problemFiles, shippedCourseFolder } from '@cotes/problems';
import { demoProblem, onEachBackend, SIMPLE_PROBLEM, TestCourse } from './harness';

const cubic = demoProblem('cubic-root');
const FAULTY = SIMPLE_PROBLEM.replace('6 * 7', '"[1, 2][5]"');
const hoursFromNow = (hours: number) => new Date(Date.now() + hours * 3_600_000);

// The sweeper is held back, so that only the queue can deliver these submissions.
const env = { COTES_SWEEP_SECONDS: '3600' };

onEachBackend((cotes) => {
  let course: TestCourse;
  beforeAll(async () => {
    course = await TestCourse.create(cotes);
  });

  describe('the demo', () => {
    it('prints a curl line that returns a graded report', () => {
      const { status, report } = JSON.parse(
        String(execSync(/curl .*/.exec(cotes.server.output)![0])),
      );
      expect(status).toBe('graded');
      expect(report.parts).toContainEqual(
        expect.objectContaining({ id: 'root', status: 'correct' }),
      );
    });

    it('holds every shipped problem', async () => {
      const count = await cotes.database.prisma.setProblem.count({
        where: { set: { slug: 'practice' } },
      });
      expect(count).toBe(problemFiles(shippedCourseFolder()).length);
    });

    it('states the correct digits of a wrong answer, and shows the key to staff alone', async () => {
      // The root is 1.46557123…
      const submission = await cotes.as('student').graded(cubic, { root: '1.4659' });
      const part = submission.report!.parts.find(({ id }) => id === 'root');
      expect(part).toMatchObject({
        status: 'incorrect',
        points: 0,
        analysis: { correctDigits: 3 },
      });
      const problem = await cotes.as('student').call(problemRoutes.read, { params: cubic });
      expect(problem.attemptsLeft).toBeNull();
      expect(JSON.stringify([submission, problem])).not.toMatch(/1\.4655/);
      expect(JSON.stringify(await cotes.as('ta').settled(submission.id))).toMatch(/1\.4655/);
      await expect(cotes.as('other_student').settled(submission.id)).rejects.toMatchObject({
        status: 404,
      });
    });
  });

  describe('submitting', () => {
    it('keeps the text exactly as typed', async () => {
      const [student, set] = [await course.enrol('student'), await course.addSet()];
      const answers = { x: ' 42\u202c ' };
      expect(await student.graded(set, answers)).toMatchObject({ answers, report: { points: 1 } });
    });

    it('stores a written answer with NUL and half a surrogate pair', async () => {
      const text =
        SIMPLE_PROBLEM + '  - {id: why, type: written, rubric: [{id: all, text: All, points: 1}]}';
      const [student, set] = [await course.enrol('student'), await course.addSet({}, text)];
      const answers = { why: 'a\0b\ud800' };
      expect(await student.graded(set, answers)).toMatchObject({ status: 'graded', answers });
    });

    it('refuses bad input by field and cause, at no cost', async () => {
      const [student, set] = [
        await course.enrol('student'),
        await course.addSet({ attemptLimit: 1 }),
      ];
      const path = `/courses/${set.course}/sets/${set.set}/problems/simple/submissions`;
      const cases: [unknown, number, string][] = [
        ['{"answers":', 400, 'body'],
        ['', 400, 'body'],
        ['{"answers":{"__proto__":"1"}}', 400, 'body'],
        ['['.repeat(50_000) + ']'.repeat(50_000), 422, 'body'],
        [{}, 422, 'answers'],
        [{ answers: {} }, 422, 'answers'],
        [{ answers: { x: '42' }, extra: 1 }, 422, 'extra'],
        [{ answers: { x: 42 } }, 422, 'answers.x'],
        [{ answers: { x: '4 +' } }, 422, 'answers.x'],
        [{ answers: { x: '[1, 2]' } }, 422, 'answers.x'],
        [{ answers: { x: '4\u00002)' } }, 422, 'answers.x'],
        [{ answers: { x: { language: 'python', source: '42' } } }, 422, 'answers.x'],
        [{ answers: { constructor: '1' } }, 422, 'answers.constructor'],
        [{ answers: { x: '1'.repeat(300_000) } }, 413, 'body'],
      ];
      for (const [body, status, field] of cases) {
        const response = await student.raw('POST', path, body);
        expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/);
        expect(await response.json()).toMatchObject({ status, errors: [{ field }] });
      }
      expect((await student.raw('POST', path, 'x', { 'content-type': 'text/plain' })).status).toBe(
        415,
      );
      const preview = await student.call(problemRoutes.preview, {
        params: set,
        body: { answers: { x: '1,5' } },
      });
      expect(preview.parts).toMatchObject([{ status: 'read', readAs: '1.5' }]);
      expect(await student.call(problemRoutes.read, { params: set })).toMatchObject({
        attemptsLeft: 1,
      });
    });

    it('holds the attempt limit under concurrent first requests', async () => {
      const student = await course.enrol('student');
      const set = await course.addSet({ attemptLimit: 3, variantMode: 'seeded' });
      const results = await Promise.allSettled(
        Array.from({ length: 12 }, () => student.submit(set, { x: '1' })),
      );
      const refusals = results.flatMap((result) =>
        result.status === 'rejected' ? [result.reason.code] : [],
      );
      expect(refusals).toEqual(Array(9).fill('no-attempts-left'));
      const rows = await cotes.database.prisma.submission.findMany({
        where: { standing: { userId: student.id } },
      });
      expect(new Set(rows.map(({ variantId }) => variantId)).size).toBe(1);
    });

    it.each([1, null])(
      'makes one submission of repeats with one key (limit %s)',
      async (attemptLimit) => {
        const [student, set] = [
          await course.enrol('student'),
          await course.addSet({ attemptLimit }),
        ];
        const receipts = await Promise.all(
          Array.from({ length: 6 }, () => student.submit(set, { x: '1' }, 'k')),
        );
        expect(new Set(receipts.map(({ id }) => id)).size).toBe(1);
        expect(await student.call(problemRoutes.read, { params: set })).toMatchObject({
          attemptsUsed: 1,
        });
        await expect(student.submit(set, { x: '2' }, 'k')).rejects.toMatchObject({
          code: 'idempotency-key-reused',
        });
        const other = await (await course.enrol('student')).submit(set, { x: '1' }, 'k');
        expect(other.id).not.toBe(receipts[0].id);
      },
    );

    it("follows a set's dates and a student's extension", async () => {
      const student = await course.enrol('student');
      const refusalIn = async (settings: object) =>
        student.submit(await course.addSet(settings), { x: '42' }).catch((error) => error.code);
      expect(await refusalIn({ published: false })).toBe('not-found');
      expect(await refusalIn({ opensAt: hoursFromNow(1) })).toBe('not-open');
      expect(await refusalIn({ closesAt: hoursFromNow(-1) })).toBe('closed');

      const set = await course.addSet({
        dueAt: hoursFromNow(-30),
        closesAt: hoursFromNow(-1),
        lateCredits: [80, 50],
      });
      await cotes.database.prisma.extension.create({
        data: { setId: set.setId, userId: student.id, closesAt: hoursFromNow(1) },
      });
      expect(await student.graded(set, { x: '42' })).toMatchObject({
        credit: 50,
        feedback: 'hints',
      });
      expect(await student.call(problemRoutes.read, { params: set })).toMatchObject({
        points: 0.5,
      });
    });

    it('opens the full report only when the policy says so', async () => {
      const student = await course.enrol('student');
      const set = await course.addSet({
        attemptLimit: 2,
        feedback: 'verdict',
        fullFeedback: 'after_attempts',
      });
      const first = await student.graded(set, { x: '-42' });
      expect(first).toMatchObject({ feedback: 'verdict', report: { parts: [{ diagnoses: [] }] } });
      await student.graded(set, { x: '1' });
      expect((await student.settled(first.id)).report!.parts[0].expected).toBe('42');
    });

    it("takes the language from the address, then the user's setting, then the browser", async () => {
      const student = await course.enrol('student');
      const { id } = await student.graded(await course.addSet(), { x: '-42' });
      const message = async (query: string, accepted: string) => {
        const response = await student.raw('GET', `/submissions/${id}${query}`, undefined, {
          'accept-language': accepted,
        });
        return ((await response.json()) as any).report.parts[0].diagnoses[0].message;
      };
      const [en, ro] = [await message('?lang=en', 'ro'), await message('?lang=ro', 'en')];
      expect(ro).not.toBe(en);
      expect(await message('', 'de, en;q=0.5, ro-RO;q=0.8')).toBe(ro);
      await student.call(accountRoutes.update, { body: { language: 'ro' } });
      expect([await message('', 'en'), await message('?lang=en', 'ro')]).toEqual([ro, en]);
    });

    it("keeps a student's values when the problem gets a new version", async () => {
      const version = (answer: string, draw: string) =>
        `{id: drawn, title: Drawn, statement: "@{n}", parameters: {n: {printed: 1, draw: "${draw}"}}, parts: [{id: x, type: integer, answer: ${answer}}]}`;
      const student = await course.enrol('student');
      const set = await course.addSet(
        { variantMode: 'seeded' },
        version('n + 1', 'random_integer(2, 9999)'),
      );
      const { statement } = await student.call(problemRoutes.read, { params: set });
      const answers = { x: /\d+/.exec(statement)![0] };
      expect((await student.graded(set, answers)).report!.points).toBe(0);
      const { id: versionId } = await course.addVersion(
        version('n', 'random_integer(10000, 20000)'),
      );
      await cotes.database.prisma.setProblem.updateMany({
        where: { setId: set.setId },
        data: { versionId },
      });
      expect((await student.graded(set, answers)).report!.points).toBe(1);
    });
  });

  describe("an author's fault", () => {
    it('in the key is no fault of the student, and shows nothing of the key', async () => {
      const student = await course.enrol('student');
      const set = await course.addSet({}, FAULTY);
      const refusal = await student.submit(set, { x: '1' }).catch((error) => error);
      expect(refusal).toMatchObject({ status: 500, code: 'faulty-problem' });
      expect(refusal.message).not.toContain('simple.yaml');
    });

    it('in grading gives no mark, returns the attempt, and is shown to staff', async () => {
      const [student, ta] = [await course.enrol('student'), await course.enrol('ta')];
      const set = await course.addSet({ attemptLimit: 1 });
      const { prisma } = cotes.database;
      // A variant that could be made once, but whose key can no longer be computed.
      await student.call(problemRoutes.read, { params: set });
      const { variant, id } = await prisma.standing.findFirstOrThrow({
        where: { userId: student.id },
        include: { variant: true },
      });
      const { id: versionId } = await course.addVersion(FAULTY);
      const broken = await prisma.variant.create({
        data: { versionId, seed: -1, values: {}, view: variant.view! },
      });
      await prisma.standing.update({ where: { id }, data: { variantId: broken.id } });
      await prisma.setProblem.updateMany({ where: { setId: set.setId }, data: { versionId } });

      const submission = await student.graded(set, { x: '42' });
      expect(submission).toMatchObject({ status: 'failed', report: null });
      expect(submission.failure).toBeUndefined();
      expect((await ta.settled(submission.id)).failure).toContain('simple.yaml');
      expect(await student.call(problemRoutes.read, { params: set })).toMatchObject({
        attemptsLeft: 1,
        points: null,
      });
    });
  });

  describe('a long poll', () => {
    it('ends at its time, or as soon as any process settles the submission', async () => {
      const student = await course.enrol('student');
      const { id } = await student.graded(await course.addSet(), { x: '1' });
      const setStatus = (status: 'queued' | 'failed') =>
        cotes.database.prisma.submission.update({ where: { id }, data: { status } });
      await setStatus('queued');
      const brief = await student.call(submissionRoutes.read, {
        params: { id },
        query: { wait: 0.1 },
      });
      expect(brief.status).toBe('queued');
      const waiting = student.settled(id);
      await sleep(100);
      await setStatus('failed');
      expect((await waiting).status).toBe('failed');
    });
  });
}, env);
