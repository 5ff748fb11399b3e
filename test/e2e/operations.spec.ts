import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { loadProblem, type PartOf } from '@cotes/problems';
import { eventually, onEachBackend, TestClient, TestCourse } from './harness';

const METRICS_TOKEN = 'a-token-for-the-metrics';
const lab = loadProblem('lab-simpson');
const source = (lab.parts[0] as PartOf<'code'>).solutions.javascript!;

async function scrape(origin: string) {
  const response = await new TestClient({ origin, token: METRICS_TOKEN }).raw('GET', '/metrics');
  expect(response.headers.get('content-type')).toMatch(/^text\/plain; version=0.0.4/);
  const samples = (await response.text()).split('\n').filter((line) => /^\w/.test(line));
  for (const line of samples) expect(line).toMatch(/^\w+{queue="\w+"(,le="[^"]+")?} [\d.e-]+$/);
  return Object.fromEntries(
    samples.map((line) => [line.split(' ')[0], Number(line.split(' ')[1])]),
  );
}

// The installation's own worker takes no program, so programs wait for the lone one.
onEachBackend(
  (cotes) => {
    const isBlocked = (statement: string) => async () => {
      const { rowCount } = await cotes.database.pool.query(
        "SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE $1",
        [`%${statement}%`],
      );
      return rowCount;
    };

    /** Holds up whoever writes to a table, until the result is called. */
    async function hold(table: string) {
      const client = await cotes.database.pool.connect();
      await client.query(`BEGIN; LOCK ${table} IN EXCLUSIVE MODE`);
      return () => client.release(true);
    }

    it('opens the metrics to their token, and nothing else to it', async () => {
      const statusOf = async (token: string | undefined, path: string) =>
        (await new TestClient({ origin: cotes.origin, token }).raw('GET', path)).status;
      expect(await statusOf(METRICS_TOKEN, '/metrics')).toBe(200);
      expect(await statusOf(undefined, '/metrics')).toBe(401);
      expect(await statusOf(`${METRICS_TOKEN}x`, '/metrics')).toBe(401);
      expect(await statusOf(METRICS_TOKEN, '/users')).toBe(401);
    });

    it('has a lone worker say that it is ready, finish its job on SIGTERM, and be counted', async () => {
      const worker = cotes.run(['worker', '--port', '0']);
      const [, health] = await worker.printed(/health is at (\S+)\n/);
      const statusOf = async () => (await fetch(health).catch(() => undefined))?.status ?? 'closed';
      const becomes = (status: unknown) => eventually(async () => (await statusOf()) === status);
      await becomes(200);
      if (cotes.backend === 'redis') {
        await cotes.redis.stop();
        await becomes(503);
        await cotes.redis.start();
        await becomes(200);
      }

      const course = await TestCourse.create(cotes);
      const [student, set] = [await course.enrol('student'), await course.addSet({}, lab.text)];
      const release = await hold('gradings');
      const { id } = await student.submit(set, { code: { language: 'javascript', source } });
      await eventually(isBlocked('INSERT INTO gradings'));
      expect(await scrape(cotes.origin)).toMatchObject({
        'cotes_queue_running{queue="javascript"}': 1,
        'cotes_queue_workers{queue="javascript"}': 1,
        'cotes_queue_workers{queue="typed"}': 2,
      });
      const exited = worker.stop();
      await becomes('closed');
      release();
      expect(await exited).toBe(0);
      const stored = await cotes.database.prisma.submission.findUnique({ where: { id } });
      expect(stored).toMatchObject({ status: 'graded', tries: 1, points: '1' });

      await student.submit(set, { code: { language: 'javascript', source } });
      const metrics = await scrape(cotes.origin);
      expect(metrics).toMatchObject({
        'cotes_queue_depth{queue="javascript"}': 1,
        'cotes_queue_running{queue="javascript"}': 0,
        'cotes_queue_workers{queue="javascript"}': 0,
        'cotes_queue_wait_seconds_count{queue="javascript"}': 1,
        'cotes_grading_seconds_bucket{queue="javascript",le="0.005"}': 0,
        'cotes_grading_seconds_bucket{queue="javascript",le="+Inf"}': 1,
        'cotes_grading_seconds_count{queue="typed"}': 0,
      });
      expect(metrics['cotes_grading_seconds_sum{queue="javascript"}']).toBeGreaterThan(0.005);
      expect(metrics['cotes_queue_oldest_seconds{queue="javascript"}']).toBeGreaterThan(0);
    });

    it('answers a request in flight on SIGTERM, and drops a connection that has sent nothing', async () => {
      const api = cotes.run(['api', '--port', '0'], { COTES_METRICS_TOKEN: METRICS_TOKEN });
      const origin = await api.origin();
      const counts = (metrics: object) =>
        Object.entries(metrics).filter(([name]) => /_count/.test(name));
      expect(counts(await scrape(origin))).toEqual(counts(await scrape(cotes.origin)));

      const silent = connect(Number(new URL(origin).port), '127.0.0.1');
      await once(silent, 'connect');
      const release = await hold('submissions');
      const set = { course: 'demo', set: 'practice', problem: 'cubic-root' };
      const submitting = cotes.as('student', origin).submit(set, { root: '1.4655712' });
      await eventually(isBlocked('INSERT INTO submissions'));
      const exited = api.stop();
      expect(await text(silent)).toBe('');
      release();
      const { id } = await submitting;
      expect(await exited).toBe(0);
      expect((await cotes.as('student').settled(id)).report?.points).toBe(1);
    });
  },
  { COTES_LANGUAGES: 'none', COTES_METRICS_TOKEN: METRICS_TOKEN },
);
