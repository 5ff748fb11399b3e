import { accountRoutes, systemRoutes } from '@cotes/contracts';
import { Settlements } from '@cotes/storage';
import { demoProblem, eventually, onEachBackend } from './harness';

const cubic = demoProblem('cubic-root');
const answers = { root: '1.4655712' };

onEachBackend((cotes) => {
  const submitted = async () => (await cotes.as('student').submit(cubic, answers)).id;
  const gradingsOf = (submissionId: string) =>
    cotes.database.prisma.grading.count({ where: { submissionId } });

  /** A copy of a submission that no job stands for. */
  async function unsignalled(status: 'queued' | 'running', tries: number) {
    const [{ id }] = await cotes.database.rows<{ id: string }>`
      WITH standing AS (UPDATE standings SET submitted = submitted + 1, attempts = attempts + 1
        WHERE id = (SELECT "standingId" FROM submissions WHERE id = ${await submitted()}) RETURNING *)
      INSERT INTO submissions ("standingId", number, "variantId", answers, queue, status, tries)
      SELECT id, submitted, "variantId", ${JSON.stringify(answers)}, 'typed', ${status}, ${tries} FROM standing
      RETURNING id`;
    return id;
  }

  it('sweeps up a lost job and a dead worker’s, and gives up on one that kills every worker', async () => {
    const ids = [
      await unsignalled('queued', 0),
      await unsignalled('running', 1),
      await unsignalled('running', 5),
    ];
    const settled = await Promise.all(ids.map((id) => cotes.as('ta').settled(id)));
    expect(settled.map(({ status }) => status)).toEqual(['graded', 'graded', 'failed']);
    expect(await Promise.all(ids.map(gradingsOf))).toEqual([1, 1, 0]);
  });

  it('hears of gradings again after its listener was cut off', async () => {
    const settlements = new Settlements(cotes.database.url);
    const woken = async (id: string, cause: () => Promise<unknown>) => {
      const watch = settlements.watch(id, 3_600_000);
      await cause();
      await watch.woken.finally(watch.cancel);
    };
    await woken('connected', async () => undefined);
    await woken(
      'reconnected',
      () => cotes.database.rows`
      SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'cotes-listener'`,
    );
    const id = await unsignalled('queued', 0);
    await woken(id, async () => undefined);
    expect(await gradingsOf(id)).toBe(1);
    await settlements.close();
  });

  it('answers 503 while PostgreSQL is down, and grades again once it is back', async () => {
    const student = cotes.as('student');
    process.kill(parseInt(cotes.read('postgres/data/postmaster.pid')), 'SIGQUIT');
    await eventually(async () => (await student.raw('GET', '/health')).status === 503);
    const refusals = await Promise.all([
      student.submit(cubic, answers).catch((error) => error.status),
      student
        .call(accountRoutes.signIn, { body: { email: 'a@test.example', password: 'p' } })
        .catch((error) => error.status),
    ]);
    expect(refusals).toEqual([503, 503]);
    await eventually(() => student.call(systemRoutes.health, {}).catch(() => false));
    expect((await student.graded(cubic, answers)).status).toBe('graded');
  });

  if (cotes.backend === 'redis') {
    it('accepts submissions while Redis is down, and grades them when it returns empty', async () => {
      await cotes.redis.stop();
      const id = await submitted();
      expect(await cotes.as().call(systemRoutes.health, {})).toEqual({ status: 'ok' });
      await cotes.redis.start();
      expect((await cotes.as('student').settled(id)).status).toBe('graded');
    });
  }

  it('runs the API and the worker as processes of their own', async () => {
    const [api, worker] = [cotes.run(['api', '--port', '0']), cotes.run(['worker'])];
    const student = cotes.as('student', await api.origin());
    await worker.printed(/worker is running/);
    // Frozen, the first server leaves the work to these two. Its PostgreSQL runs on.
    cotes.server.child.kill('SIGSTOP');
    try {
      const graded = await Promise.all(
        Array.from({ length: 10 }, () => student.graded(cubic, answers)),
      );
      expect(await Promise.all(graded.map(({ id }) => gradingsOf(id)))).toEqual(Array(10).fill(1));
    } finally {
      cotes.server.child.kill('SIGCONT');
    }
    expect(await Promise.all([api.stop(), worker.stop()])).toEqual([0, 0]);
  });
});
