import { rmSync } from 'node:fs';
import { insightRoutes } from '@cotes/contracts';
import { Cotes, demoProblem, eventually, scratchFolder, useInstallation } from './harness';

const cotes = useInstallation();
const folder = scratchFolder();
let server: Cotes | undefined;

/** A second server on the installation's database, which is all that the class needs. */
async function simulate() {
  server = cotes.run(['serve', '--demo', '--port', '0', '--data-dir', folder], {
    COTES_SIMULATE: 'true',
    COTES_LOG_LEVEL: 'debug',
  });
  await server.origin();
  return server;
}

const simulated = { email: { startsWith: 'simulated-' } };
const submitted = () =>
  cotes.database.prisma.submission.count({ where: { standing: { user: simulated } } });

afterAll(async () => {
  await server?.stop();
  rmSync(folder, { recursive: true, force: true });
});

it('plays a class once, across a restart, and gives way to a real student', async () => {
  const { prisma } = cotes.database;
  expect(await prisma.user.count({ where: simulated })).toBe(0);
  // One problem is enough, and keeps the test short.
  await prisma.problemSet.updateMany({
    where: { slug: { notIn: ['practice', 'nonlinear-equations'] } },
    data: { published: false },
  });
  await prisma.setProblem.deleteMany({
    where: { set: { slug: 'nonlinear-equations' }, problem: { slug: { not: 'cubic-root' } } },
  });

  const first = await simulate();
  await eventually(async () => (await submitted()) >= 5);
  const real = await cotes.as('student').graded(demoProblem('cubic-root'), { root: '1' });
  const next = await eventually(async () => {
    // The step that had already begun may still submit.
    const since = { receivedAt: { gt: new Date(real.receivedAt) } };
    return (await prisma.submission.findMany({ where: since, orderBy: { receivedAt: 'asc' } })).at(
      1,
    );
  });
  expect(next.receivedAt.getTime() - Date.parse(real.receivedAt)).toBeGreaterThanOrEqual(3000);
  expect(await first.stop()).toBe(0);
  expect(first.output).not.toContain('simulated class');

  await (await simulate()).printed(/the simulated class has finished/);
  const standings = await prisma.standing.findMany({ include: { user: true, submissions: true } });
  const [own, played] = [false, true].map((wanted) =>
    standings.filter(({ user }) => user.name.startsWith('Simulated Student') === wanted),
  );
  expect(own.map(({ submissions }) => submissions.map(({ id }) => id))).toEqual([[real.id]]);
  expect(played.length).toBeGreaterThan(30);
  for (const { submissions, graded } of played) {
    expect(graded).toBe(submissions.length);
    expect(
      submissions.map(({ number, idempotencyKey }) => idempotencyKey === `simulated-${number - 1}`),
    ).not.toContain(false);
  }
  expect(await prisma.credential.count({ where: { user: simulated } })).toBe(0);

  const params = { course: 'demo', set: 'nonlinear-equations' };
  const { problems, students } = await cotes.as('ta').call(insightRoutes.set, { params });
  expect(students).toBe(42);
  expect(problems[0].parts[0].difficulty).toBeGreaterThan(0);
  expect(problems[0].solved).toBeGreaterThan(10);
  expect((await cotes.as('ta').call(insightRoutes.diagnoses, { params })).total).toBeGreaterThan(1);

  await server!.stop();
  const before = await submitted();
  await (await simulate()).printed(/the simulated class had finished/);
  expect(await submitted()).toBe(before);
}, 240_000);
