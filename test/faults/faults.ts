// Each fault strikes during a burst of submissions, and `Burst.check` then holds the same promise.
import { accountRoutes, problemRoutes, reviewRoutes, workRoutes } from '@cotes/contracts';
import { Queues, Settlements } from '@cotes/storage';
import { pino } from 'pino';
import { type Backend, type Cotes, eventually, SIMPLE_PROBLEM, TestCourse } from '../e2e/harness';
import { Burst, LAB, program } from './burst';
import { Cluster } from './cluster';

const ENDLESS = program('for (;;);');

export function faults(backend: Backend) {
  const cluster = new Cluster(backend);
  let burst: Burst;
  beforeAll(() => cluster.start());
  afterEach(async () => {
    burst?.abandon();
    await cluster.killWorkers();
  });
  afterAll(() => cluster.stop());

  const rowOf = (id: string) =>
    cluster.database.prisma.submission.findUniqueOrThrow({ where: { id } });

  /** Freezes a process while it works on a program that takes a second, and gives that one's id. */
  async function freezeMidJob(worker: Cotes) {
    for (;;) {
      const { id } = await burst.add(burst.lab, ENDLESS, '0');
      await eventually(async () => (await rowOf(id)).status !== 'queued');
      worker.child.kill('SIGSTOP');
      if ((await rowOf(id)).status === 'running') return id;
      worker.child.kill('SIGCONT');
    }
  }

  it('loses nothing when a worker is killed mid-job', async () => {
    const worker = cluster.startWorker();
    burst = await Burst.start(cluster);
    const id = await freezeMidJob(worker);
    await worker.stop('SIGKILL');
    cluster.startWorker();
    await burst.goesOn();
    await burst.check();
    expect((await rowOf(id)).tries).toBeGreaterThan(1);
  });

  it('loses nothing when the API is killed', async () => {
    cluster.startWorker();
    burst = await Burst.start(cluster);
    await cluster.api.stop('SIGKILL');
    await cluster.startApi();
    await burst.goesOn();
    await burst.check();
  });

  it('grades once a job that is delivered twice', async () => {
    const slow = cluster.startWorker();
    burst = await Burst.start(cluster);
    // Another worker takes the job over and finishes it. Then the first wakes, and finishes it too.
    const id = await freezeMidJob(slow);
    cluster.startWorker();
    await eventually(async () => (await rowOf(id)).status === 'graded');
    slow.child.kill('SIGCONT');
    expect(await slow.stop()).toBe(0);
    expect((await rowOf(id)).tries).toBeGreaterThan(1);

    const queues = await Queues.open(cluster.database, cluster.redisUrl, pino());
    const typed = burst.acknowledged.filter(({ answers }) => answers.x);
    await queues.signal(
      'typed',
      typed.map(({ id }) => ({ id, backlog: 0 })),
    );
    await queues.close();
    await burst.goesOn();
    await burst.check();
  });

  it('answers 503 and acknowledges nothing while PostgreSQL is down', async () => {
    await cluster.startWorker().printed(/worker is running/);
    burst = await Burst.start(cluster);
    const student = await burst.course.enrol('student');
    await cluster.withoutPostgres(async () => {
      await eventually(async () => (await student.raw('GET', '/health')).status === 503);
      const body = { email: student.email, password: 'unknown' };
      const refused = [
        student.submit(burst.typed, { x: '42' }),
        student.call(accountRoutes.signIn, { body }),
      ];
      const statuses = await Promise.all(refused.map((call) => call.catch(({ status }) => status)));
      expect(statuses).toEqual([503, 503]);
    });
    await burst.goesOn();
    await burst.check();
  });

  it('hears of gradings again after its listener was cut off', async () => {
    const course = await TestCourse.create(cluster);
    const student = await course.enrol('student');
    const { id } = await student.submit(await course.addSet(), { x: '42' });
    const settlements = new Settlements(cluster.database.url);
    const woken = async (watched: string, cause?: () => unknown) => {
      const watch = settlements.watch(watched, 3_600_000);
      await cause?.();
      await watch.woken.finally(watch.cancel);
    };
    await woken('connected');
    await woken(
      'reconnected',
      () => cluster.database.rows`
      SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'cotes-listener'`,
    );
    await woken(id, () => cluster.startWorker());
    await settlements.close();
    expect((await rowOf(id)).status).toBe('graded');
  });

  if (backend === 'redis') {
    it('accepts submissions while Redis is down, and grades them when it returns empty', async () => {
      await cluster.startWorker().printed(/worker is running/);
      burst = await Burst.start(cluster);
      await cluster.redis.stop();
      await burst.goesOn();
      const student = await burst.course.enrol('student');
      expect((await student.raw('GET', '/health')).status).toBe(200);
      await cluster.redis.start();
      await burst.goesOn();
      await burst.check();
    });
  }

  it('fails a job that crashes its worker every time, and none of those beside it', async () => {
    burst = await Burst.start(cluster);
    // Merely reading this variant exhausts a small heap, which ends the whole process.
    const params = await burst.course.addSet({}, SIMPLE_PROBLEM.replace('simple', 'bloated'));
    const { variantId } = await (
      await burst.course.enrol('ta')
    ).call(problemRoutes.read, { params });
    await cluster.database.pool.query(`
      SET LOCAL session_replication_role = replica;
      UPDATE variants SET "values" = ('{"ballast": [' || repeat('{},', 2000000) || '{}]}')::json
      WHERE id = '${variantId}'`);
    const innocent = await burst.add(burst.lab, ENDLESS, '0');
    const { student, id } = await burst.add(params, { x: '42' }, null);

    let crashes = 0;
    while ((await rowOf(id)).status !== 'failed') {
      const worker = cluster.startWorker({ NODE_OPTIONS: '--max-old-space-size=100' });
      await eventually(
        async () => worker.child.signalCode || (await rowOf(id)).status === 'failed',
      );
      if (worker.child.signalCode) crashes += (await worker.printed(/heap out of memory/)).length;
    }
    expect(crashes).toBe(5);
    await burst.check();
    expect((await rowOf(innocent.id)).status).toBe('graded');

    const ta = await burst.course.enrol('ta');
    const ofCourse = { course: burst.course.slug };
    const { items } = await ta.call(reviewRoutes.queue, { params: ofCourse });
    expect(items).toMatchObject([{ kind: 'failed' }]);
    expect((await ta.settled(id)).failure).toBe('A worker died on it 5 times.');
    await cluster.killWorkers();
    cluster.startWorker();
    expect(await ta.call(reviewRoutes.retry, { params: ofCourse, body: {} })).toEqual({
      retried: 1,
    });
    expect((await student.settled(id)).report?.points).toBe(1);
    expect((await student.call(problemRoutes.read, { params })).attemptsUsed).toBe(1);
  });

  it.each([
    ['typed answers', SIMPLE_PROBLEM, { x: '42' }],
    ['programs', LAB, program('return 2 * x;')],
  ])('lets others pass one student’s flood of %s', async (_kind, text, answers) => {
    const course = await TestCourse.create(cluster);
    const params = await course.addSet({}, text);
    const [flooder, other] = [await course.enrol('student'), await course.enrol('student')];
    const flood = await Promise.all(
      Array.from({ length: 100 }, () => flooder.submit(params, answers)),
    );
    const { id } = await other.submit(params, answers);
    cluster.startWorker();
    await Promise.all([other.settled(id), ...flood.map((each) => flooder.settled(each.id))]);
    const [{ passed }] = await cluster.database.rows<{ passed: number }>`
      SELECT count(*)::int AS passed FROM gradings WHERE "submissionId" = ANY (${flood.map((each) => each.id)})
        AND "createdAt" > (SELECT "createdAt" FROM gradings WHERE "submissionId" = ${id})`;
    expect(passed).toBeGreaterThan(50);
  });

  it('shares the work, long polls and rate limits among two APIs and three workers', async () => {
    const workers = [1, 2, 3].map(() => cluster.startWorker({ COTES_LOG_LEVEL: 'debug' }));
    const second = cluster.run(['api', '--port', '0']);
    const origins = [cluster.origin, await second.origin()];
    burst = await Burst.start(cluster, origins);
    await Promise.all(workers.map((worker) => worker.printed(/"msg":"graded"/)));

    const { student, id } = await burst.add(burst.lab, ENDLESS, '0');
    const clients = origins.map((origin) => student.at(origin));
    expect((await clients[1].settled(id)).status).toBe('graded');
    const draft = { params: burst.lab, body: { answers: ENDLESS } };
    const codes: string[] = [];
    for (let i = 0; i < 8; i++)
      codes.push(await clients[i % 2].refused(workRoutes.saveDraft, draft));
    expect(codes).toEqual([...Array(6).fill('accepted'), ...Array(2).fill('too-many-requests')]);

    await burst.check();
    expect(await Promise.all([second, ...workers].map((each) => each.stop()))).toEqual([
      0, 0, 0, 0,
    ]);
  });

  // Last, because `cotes serve` keeps the data folder.
  it('loses nothing when all of `cotes serve` is killed', async () => {
    await cluster.serve();
    burst = await Burst.start(cluster);
    const id = await freezeMidJob(cluster.api);
    cluster.crashPostgres();
    await cluster.serve();
    await burst.goesOn();
    await burst.check();
    expect((await rowOf(id)).tries).toBeGreaterThan(1);
  });
}
