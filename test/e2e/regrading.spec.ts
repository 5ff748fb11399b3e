import { problemRoutes, regradeRoutes, reviewRoutes } from '@cotes/contracts';
import { Database, type Prisma } from '@cotes/storage';
import { eventually, Installation, onEachBackend, TestCourse } from './harness';

const problem = (...parts: string[]) =>
  `id: sums\ntitle: Sums\nstatement: Add.\nparts:\n${parts.map((part) => `  - ${part}\n`).join('')}`;
const keyed = (answer: string | number, id = 'x', points = 1) =>
  `{id: ${id}, type: number, answer: "${answer}", points: ${points}}`;
const proof = (points: number) =>
  `{id: why, type: written, rubric: [{id: idea, text: Idea, points: ${points}}]}`;

type Settings = Partial<Prisma.ProblemSetCreateManyInput>;

async function arrange(cotes: Installation, text: string, settings: Settings = {}) {
  const course = await TestCourse.create(cotes);
  const set = await course.addSet(settings, text);
  const instructor = await course.enrol('instructor');
  const at = (id: string) => ({ course: course.slug, id });
  const read = (id: string) => instructor.call(regradeRoutes.read, { params: at(id) });
  const reaches = async (id: string, status: string) => {
    await eventually(async () => (await read(id)).status === status);
    return read(id);
  };
  const start = async (next: string) => {
    await course.addVersion(next);
    return (await instructor.call(regradeRoutes.start, { params: set, body: {} })).id;
  };
  return {
    ...{ course, set, instructor, at, read, reaches, start },
    preview: async (next: string) => reaches(await start(next), 'previewed'),
    apply: async (id: string, body = {}) => {
      await instructor.call(regradeRoutes.apply, { params: at(id), body });
      return reaches(id, 'applied');
    },
    changes: async (id: string) =>
      (await instructor.call(regradeRoutes.changes, { params: at(id) })).items,
    student: async (name: string, answers?: Record<string, string>) => {
      const client = await course.enrol('student', name);
      const view = () => client.call(problemRoutes.read, { params: set });
      const first = answers ? (await client.graded(set, answers)).id : '';
      return Object.assign(client, { first, view, points: async () => (await view()).points });
    },
  };
}

/** Stops regrades where they store their first variant, until the result is called. */
async function stall({ database }: Installation, runs: () => Promise<string>) {
  const client = await database.pool.connect();
  await client.query('BEGIN; LOCK TABLE variants IN SHARE MODE');
  const runId = await runs();
  await eventually(() => database.prisma.regradeResult.count({ where: { runId, tries: 1 } }));
  return { runId, resume: () => client.query('COMMIT').then(() => client.release()) };
}

onEachBackend(
  (cotes) => {
    it('previews a mended key, then applies it and keeps the history', async () => {
      const { set, instructor, at, student, preview, apply, changes } = await arrange(
        cotes,
        problem(keyed(41)),
      );
      const [ana, bob] = [await student('Ana', { x: '42' }), await student('Bob', { x: '41' })];
      await student('Cora', { x: '7' });

      const run = await preview(problem(keyed(42)));
      expect(run).toMatchObject({
        fromVersion: 1,
        toVersion: 2,
        done: 3,
        total: 3,
        raised: 1,
        lowered: 1,
      });
      expect(await changes(run.id)).toMatchObject([
        { student: { name: 'Bob' }, before: 1, after: 0, afterNeverLower: 1 },
        {
          student: { name: 'Ana' },
          before: 0,
          after: 1,
          parts: [{ id: 'x', before: 0, after: 1 }],
        },
      ]);
      expect([await ana.points(), await bob.points()]).toEqual([0, 1]);

      await apply(run.id);
      expect([await ana.points(), await bob.points()]).toEqual([1, 0]);
      expect((await bob.graded(set, { x: '42' })).report?.points).toBe(1);
      expect(
        (await instructor.call(reviewRoutes.history, { params: at(ana.first) })).items,
      ).toMatchObject([
        { kind: 'regrade', problemVersion: 2, regradeId: run.id, report: { points: 1 } },
        { kind: 'automatic', problemVersion: 1, report: { points: 0 } },
      ]);
      const audit = await instructor.call(reviewRoutes.audit, { params: set });
      expect(audit.items.map(({ action }) => action)).toEqual([
        'regrade.finish',
        ...Array(3).fill('submission.regrade'),
        'regrade.apply',
        'regrade.start',
      ]);
      await expect(apply(run.id)).rejects.toMatchObject({ code: 'not-previewed' });
    });

    it('never lowers, and takes in what came after the preview', async () => {
      const { instructor, at, student, preview, apply } = await arrange(
        cotes,
        problem(keyed(41), proof(4)),
      );
      const [ana, bob] = [
        await student('Ana', { x: '42', why: 'So.' }),
        await student('Bob', { x: '41' }),
      ];
      const { id } = await preview(problem(keyed(42), proof(4)));
      const cora = await student('Cora', { x: '42' });
      const body = { version: 0, criteria: { idea: 3 } };
      await instructor.call(reviewRoutes.mark, { params: { ...at(ana.first), part: 'why' }, body });

      expect(await apply(id, { neverLower: true })).toMatchObject({
        total: 3,
        raised: 2,
        lowered: 0,
      });
      expect([await ana.points(), await bob.points(), await cora.points()]).toEqual([4, 1, 1]);
    });

    it('grades fresh submissions while a regrade is stuck', async () => {
      const { set, student, start, read, reaches } = await arrange(cotes, problem(keyed(41)));
      const ana = await student('Ana', { x: '42' });
      const { runId, resume } = await stall(cotes, () => start(problem(keyed(42))));
      expect((await ana.graded(set, { x: '41' })).report?.points).toBe(1);
      expect(await read(runId)).toMatchObject({ status: 'previewing', done: 0, total: 1 });
      await resume();
      await reaches(runId, 'previewed');
    });

    // The rest does not touch the queue.
    if (cotes.backend === 'redis') return;

    it('follows parts that come, go and change their worth', async () => {
      const before = problem(keyed(1), keyed(2, 'gone'), proof(4));
      const late = { dueAt: new Date(0), lateCredits: [50] };
      const { instructor, at, student, preview, apply, changes } = await arrange(
        cotes,
        before,
        late,
      );
      const ana = await student('Ana', { x: '1', gone: '2', why: 'So.' });
      const body = { version: 0, criteria: { idea: 3 }, comment: 'Good.' };
      await instructor.call(reviewRoutes.mark, { params: { ...at(ana.first), part: 'why' }, body });

      const run = await preview(problem(keyed(1, 'x', 3), keyed(5, 'added'), proof(8)));
      expect(run).toMatchObject({ maxPointsBefore: 6, maxPointsAfter: 12 });
      const [change] = await changes(run.id);
      expect(change).toMatchObject({ before: 2.5, after: 4.5 });
      expect(change.parts).toEqual([
        { id: 'x', before: 1, after: 3 },
        { id: 'gone', before: 1, after: null },
        { id: 'why', before: 3, after: 6 },
        { id: 'added', before: null, after: 0 },
      ]);
      await apply(run.id);
      expect(await ana.points()).toBe(4.5);
      expect((await ana.settled(ana.first)).report?.parts[2].mark?.comment).toBe('Good.');
    });

    it.each(['seeded', 'printed'] as const)(
      'keeps the values of a %s variant',
      async (variantMode) => {
        const version = (answer: string, parameters: string) =>
          `${problem(keyed(answer)).replace('Add.', 'Double @{n}')}parameters: {${parameters}}`;
        const before = version('3*n', 'n: {printed: 5, draw: "random_integer(2, 99)"}');
        const { student, preview, apply, set } = await arrange(cotes, before, { variantMode });
        const ana = await student('Ana');
        const n = Number(/\d+/.exec((await ana.view()).statement)?.[0]);
        await ana.graded(set, { x: String(2 * n) });

        const parameters =
          'n: {printed: 500, draw: "random_integer(100, 999)"}, m: {printed: n, draw: n}';
        await apply((await preview(version('n + m', parameters))).id);
        const { points, statement } = await ana.view();
        expect(points).toBe(1);
        expect(statement).toContain(variantMode === 'seeded' ? `${n}` : '500');
      },
    );

    it('grades what had failed, unless that would lower a mark that must not fall', async () => {
      const { student, preview, apply } = await arrange(cotes, problem(keyed(42)), {
        counting: 'last',
      });
      const [ana, bob] = [await student('Ana', { x: '1' }), await student('Bob', { x: '42' })];
      const { prisma } = cotes.database;
      const fail = async (first: string, x: string) => {
        const { standingId, variantId } = await prisma.submission.findUniqueOrThrow({
          where: { id: first },
        });
        const row = { standingId, variantId, number: 2, queue: 'typed', answers: { x } };
        return (await prisma.submission.create({ data: { ...row, status: 'failed' } })).id;
      };
      const failed = [await fail(ana.first, '42'), await fail(bob.first, '1')];
      await apply((await preview(problem(keyed(42)))).id, { neverLower: true });
      expect([await ana.points(), await bob.points()]).toEqual([1, 1]);
      expect([
        (await ana.settled(failed[0])).status,
        (await bob.settled(failed[1])).status,
      ]).toEqual(['graded', 'failed']);
    });

    it('catches a submission to the old version that is stored after the run has ended', async () => {
      const { student, preview, apply, reaches, changes } = await arrange(
        cotes,
        problem(keyed(41)),
      );
      const ana = await student('Ana', { x: '41' });
      const { id } = await apply((await preview(problem(keyed(42)))).id);
      const { prisma } = cotes.database;
      const { standingId, variantId } = await prisma.submission.findUniqueOrThrow({
        where: { id: ana.first },
      });
      await prisma.submission.create({
        data: { standingId, variantId, number: 2, queue: 'typed', answers: { x: '42' } },
      });
      await eventually(async () => (await ana.points()) === 1);
      expect(await reaches(id, 'applied')).toMatchObject({ raised: 0, lowered: 0 });
      expect(await changes(id)).toEqual([]);
    });

    it('turns no fault of the new version into a zero, and applies no stale preview', async () => {
      const { instructor, at, student, preview, apply, read, changes } = await arrange(
        cotes,
        problem(keyed(42)),
      );
      const ana = await student('Ana', { x: '42' });
      const earlier = await preview(problem(keyed(43)));
      const run = await preview(problem(keyed('root(t -> t^2 + 1, 0, 1)')));
      expect((await read(earlier.id)).status).toBe('discarded');
      await expect(apply(earlier.id)).rejects.toMatchObject({ code: 'not-previewed' });

      expect(run.failed).toBe(1);
      expect(await changes(run.id)).toMatchObject([
        { after: 1, failure: expect.stringContaining('sums.yaml') },
      ]);
      await expect(apply(run.id)).rejects.toMatchObject({ code: 'regrade-failures' });
      await apply(run.id, { skipFailures: true });
      expect((await ana.settled(ana.first)).report?.points).toBe(1);
      await expect(
        instructor.call(regradeRoutes.discard, { params: at(run.id) }),
      ).rejects.toMatchObject({ code: 'already-applied' });
    });

    it('finishes the class although one student cannot be written, and says so', async () => {
      const { student, preview, apply, changes } = await arrange(cotes, problem(keyed(41)));
      const [ana, bob] = [await student('Ana', { x: '42' }), await student('Bob', { x: '42' })];
      const { id } = await preview(problem(keyed(42)));
      await cotes.database.pool.query(
        `ALTER TABLE gradings ADD CHECK ("submissionId" <> '${bob.first}') NOT VALID`,
      );
      expect(await apply(id)).toMatchObject({ raised: 1, failed: 1 });
      expect([await ana.points(), await bob.points()]).toEqual([1, 0]);
      expect((await changes(id))[0]).toMatchObject({ student: { name: 'Bob' }, after: 0 });
    });

    it('runs programs again', async () => {
      const lab = (answer: string) =>
        problem(`id: code
    type: code
    signature: {name: twice, parameters: [{name: a, type: real}], results: [{name: b, type: real}]}
    answer: ${answer}
    cases: [{id: some, title: Some, visible: true, each: [{a: 1}]}, {id: more, title: More, each: [{a: 5}]}]
    solutions: {javascript: "function twice(a) { return ${answer}; }"}`);
      const { set, student, preview, apply } = await arrange(cotes, lab('3*a'));
      const ana = await student('Ana');
      const source = 'function twice(a) { return a + a; }';
      const { report } = await ana.graded(set, { code: { language: 'javascript', source } });
      expect(report?.points).toBe(0);
      await apply((await preview(lab('2*a'))).id);
      expect(await ana.points()).toBe(1);
    });

    it('goes on after its only worker is killed', async () => {
      await cotes.database.pool.query('CREATE DATABASE apart');
      const url = new URL(cotes.database.url);
      url.pathname = '/apart';
      const env = { DATABASE_URL: String(url), COTES_SWEEP_SECONDS: '0.2' };
      const apart = new Installation('postgres');
      apart.origin = await cotes.run(['api', '--port', '0'], env).origin();
      apart.database = new Database(env.DATABASE_URL);
      try {
        const doomed = cotes.run(['worker'], env);
        const { student, start, read, reaches, apply } = await arrange(apart, problem(keyed(41)));
        const ana = await student('Ana', { x: '42' });
        const { runId, resume } = await stall(apart, () => start(problem(keyed(42))));
        await doomed.stop('SIGKILL');
        await resume();
        await eventually(async () => (await read(runId)).waitingFor.includes('typed'));
        cotes.run(['worker'], env);
        await reaches(runId, 'previewed');
        await apply(runId);
        expect(await ana.points()).toBe(1);
      } finally {
        await apart.database.close();
      }
    });
  },
  { COTES_SWEEP_SECONDS: '0.2' },
);
