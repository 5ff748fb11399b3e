import { statSync } from 'node:fs';
import { accountRoutes, gradebookRoutes, systemRoutes, tokenRoutes } from '@cotes/contracts';
import { SIMPLE_PROBLEM, TestClient, TestCourse, useInstallation } from './harness';

const cotes = useInstallation();

async function signIn({ email, password }: { email: string; password: string }) {
  const response = await cotes.as().raw('POST', '/session', { email, password });
  const setCookie = response.headers.get('set-cookie') ?? '';
  const { csrfToken } = (await response.json()) as { csrfToken: string };
  return { status: response.status, setCookie, cookie: setCookie.split(';')[0], csrfToken };
}
const statusOf = async (...request: Parameters<TestClient['raw']>) =>
  (await cotes.as().raw(...request)).status;

describe('sessions', () => {
  it('need the CSRF token for a change, and end on signing out', async () => {
    const { email, password } = cotes.accounts.student;
    const { setCookie, cookie, csrfToken } = await signIn({
      email: ` ${email.toUpperCase()}`,
      password,
    });
    expect(setCookie).toMatch(/HttpOnly.*SameSite=Lax/);
    expect(await statusOf('GET', '/me', undefined, { cookie })).toBe(200);
    expect(await statusOf('DELETE', '/session', undefined, { cookie })).toBe(403);
    const foreign = (await signIn(cotes.accounts.ta)).csrfToken;
    expect(
      await statusOf('DELETE', '/session', undefined, { cookie, 'x-csrf-token': foreign }),
    ).toBe(403);
    expect(
      await statusOf('DELETE', '/session', undefined, { cookie, 'x-csrf-token': csrfToken }),
    ).toBe(204);
    expect(await statusOf('GET', '/me', undefined, { cookie })).toBe(401);
  });

  it('end when the password is changed', async () => {
    const { email, password: current } = cotes.accounts.ta;
    const { cookie } = await signIn(cotes.accounts.ta);
    const change = (body: { current: string; password: string }) =>
      cotes.as('ta').call(accountRoutes.changePassword, { body });
    await expect(change({ current: 'wrong', password: 'a long new one' })).rejects.toMatchObject({
      status: 403,
    });
    await expect(change({ current, password: 'short' })).rejects.toMatchObject({ status: 422 });
    await change({ current, password: 'o parolă nouă' });
    expect(await statusOf('GET', '/me', undefined, { cookie })).toBe(401);
    expect((await signIn({ email, password: 'o parolă nouă'.normalize('NFD') })).status).toBe(200);
  });

  it('are throttled by account across processes, while others at the address get in', async () => {
    const origins = [cotes.origin, await cotes.run(['api', '--port', '0']).origin()];
    const body = { email: cotes.accounts.other_student.email, password: 'a guess' };
    const responses = await Promise.all(
      Array.from({ length: 14 }, (_, i) =>
        cotes.as(undefined, origins[i % 2]).raw('POST', '/session', body),
      ),
    );
    const refused = responses.filter(({ status }) => status === 429);
    expect(responses.filter(({ status }) => status === 401)).toHaveLength(10);
    expect(refused).toHaveLength(4);
    expect(Number(refused[0].headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await signIn(cotes.accounts.student)).status).toBe(200);
  });
});

describe('secrets', () => {
  it('a token works until it is revoked or expires, and only its owner can revoke it', async () => {
    const student = cotes.as('student');
    const read = (token: string) =>
      new TestClient({ origin: cotes.origin, token }).call(accountRoutes.read, {});
    const { id, token } = await student.call(tokenRoutes.create, { body: { name: 'laptop' } });
    expect(await read(token)).toMatchObject({ courses: [{ slug: 'demo', role: 'student' }] });
    expect((await student.call(tokenRoutes.list, {})).items.map(({ name }) => name)).toEqual([
      'demo',
      'laptop',
    ]);
    await expect(cotes.as('ta').call(tokenRoutes.revoke, { params: { id } })).rejects.toMatchObject(
      { status: 404 },
    );
    await student.call(tokenRoutes.revoke, { params: { id } });
    await expect(read(token)).rejects.toMatchObject({ status: 401 });
    const old = await student.call(tokenRoutes.create, {
      body: { name: 'old', expiresAt: '2020-01-01T00:00:00Z' },
    });
    await expect(read(old.token)).rejects.toMatchObject({ status: 401 });
  });

  it('are stored only as hashes, and the demo file is private', async () => {
    const stored = JSON.stringify(
      await cotes.database.prisma.user.findMany({ include: { credentials: true } }),
    );
    expect(stored).toContain('$argon2id$');
    expect(stored).not.toContain(cotes.accounts.student.token);
    expect(stored).not.toContain(cotes.accounts.student.password);
    expect(statSync(/tokens are in (\S+)\)/.exec(cotes.server.output)![1]).mode & 0o777).toBe(
      0o600,
    );
  });
});

describe('routes', () => {
  it('are closed to strangers, but for a known few', async () => {
    const { paths } = (await cotes.as().call(systemRoutes.openApi, {})) as any;
    const open = [];
    for (const [template, operations] of Object.entries<object>(paths)) {
      const path = template.replace('/api/v1', '');
      for (const method of Object.keys(operations)) {
        if ((await statusOf(method.toUpperCase(), path.replace(/{\w+}/g, 'x'))) !== 401)
          open.push(`${method} ${path}`);
      }
    }
    expect(open.sort()).toEqual([
      'get /docs',
      'get /docs/{file}',
      'get /health',
      'get /openapi.json',
      'post /links/accept',
      'post /links/inspect',
      'post /session',
      'post /setup',
    ]);
  });

  it.each([
    ['/nothing', 404],
    ['/submissions/not-an-id', 404],
    ['/submissions/%zz', 400],
    ['/courses/de%00mo/gradebook.csv', 404],
    [`/courses/${'a'.repeat(500)}/gradebook.csv`, 404],
    ['/courses/demo/sets/practice/problems/constructor', 404],
    ['/courses/demo/sets/practice/problems/cubic-root?lang=xx', 400],
    ['/docs/..%2Fpackage.json', 404],
  ])('answer a bad address with problem details (%#)', async (path, status) => {
    const response = await cotes.as('ta').raw('GET', path);
    expect(await response.json()).toMatchObject({ status, detail: expect.any(String) });
  });

  it('are described on a page whose files are all served here', async () => {
    const page = await (await cotes.as().raw('GET', '/docs')).text();
    const files = [...page.matchAll(/"\/api\/v1(.*?)"/g)].map((match) => match[1]);
    expect(files).toHaveLength(3);
    for (const file of files)
      expect((await (await cotes.as().raw('GET', file)).text()).length).toBeGreaterThan(40);
  });
});

describe('the gradebook', () => {
  it("is for the course's own staff, as are its submissions", async () => {
    const course = await TestCourse.create(cotes);
    const student = await course.enrol('student');
    const { id } = await student.submit(await course.addSet(), { x: '1' });
    const params = { course: course.slug };
    await expect(student.call(gradebookRoutes.csv, { params })).rejects.toMatchObject({
      status: 403,
    });
    await expect(
      cotes.as('instructor').call(gradebookRoutes.csv, { params }),
    ).rejects.toMatchObject({ status: 404 });
    await expect(cotes.as('instructor').settled(id)).rejects.toMatchObject({ status: 404 });
  });

  it('adds exactly, tells a zero from nothing, keeps names as text, and follows the counting rule', async () => {
    const course = await TestCourse.create(cotes);
    const third = SIMPLE_PROBLEM.replace('answer:', 'points: 1/3, answer:');
    const sets = [];
    for (const slug of ['a', 'b', 'c']) sets.push(await course.addSet({ slug }, third));
    const [ana, bob] = [
      await course.enrol('student', '=Ană, "A"', '007'),
      await course.enrol('student', 'Bob'),
    ];
    const ta = await course.enrol('ta');
    for (const set of sets) await ana.graded(set, { x: '42' });
    await ana.graded(sets[0], { x: '1' });
    await bob.graded(sets[1], { x: '1' });
    const lines = async () =>
      (await (await ta.call(gradebookRoutes.csv, { params: { course: course.slug } })).text())
        .trim()
        .split('\r\n');

    const [header, ...rows] = await lines();
    expect(header).toBe('name,email,student_number,section,a/simple,b/simple,c/simple,total');
    expect(rows.sort()).toEqual([
      `"'=Ană, ""A""",${ana.email},007,,0.333333,0.333333,0.333333,1`,
      `Bob,${bob.email},,,,0,,0`,
    ]);
    await cotes.database.prisma.problemSet.update({
      where: { id: sets[0].setId },
      data: { counting: 'last' },
    });
    expect(await lines()).toContainEqual(
      expect.stringMatching(/007,,0,0.333333,0.333333,0.666667$/),
    );
  });

  it('lists each of several hundred students once', async () => {
    const course = await TestCourse.create(cotes);
    await cotes.database.rows`
      WITH people AS (INSERT INTO users (email, name)
        SELECT n || '@many.example', 'Simulated' FROM generate_series(1, 400) n RETURNING id)
      INSERT INTO enrolments ("courseId", "userId", role) SELECT ${course.id}, id, 'student' FROM people`;
    const csv = await (
      await course.enrol('ta')
    ).call(gradebookRoutes.csv, { params: { course: course.slug } });
    const emails = (await csv.text()).match(/\d+@many/g)!;
    expect([emails.length, new Set(emails).size]).toEqual([400, 400]);
  });
});

describe('a later grading', () => {
  it('becomes current and updates the summaries, while earlier ones cannot be changed', async () => {
    const course = await TestCourse.create(cotes);
    const student = await course.enrol('student');
    const { id: submissionId } = await student.graded(await course.addSet(), { x: '-42' });
    const { prisma } = cotes.database;
    const parts = () => prisma.partResult.findMany({ where: { submissionId } });
    expect(await parts()).toMatchObject([
      { status: 'incorrect', readAs: '-42', diagnosis: expect.any(String) },
    ]);

    const { id, variantId, report } = await prisma.grading.findFirstOrThrow({
      where: { submissionId },
    });
    const result = { partId: 'x', status: 'partial', score: 0.5, maxScore: 1 };
    await prisma.grading.create({
      data: {
        submissionId,
        number: 2,
        kind: 'manual',
        variantId,
        report: report!,
        points: '1/2',
        parts: [result],
      },
    });
    await prisma.submission.update({ where: { id: submissionId }, data: { credit: 80 } });
    expect(await parts()).toMatchObject([result]);
    const standing = await prisma.standing.findFirst({ where: { userId: student.id } });
    expect(standing).toMatchObject({
      points: '1/2',
      credit: 80,
      score: 0.4,
      attempts: 1,
      graded: 1,
    });
    await expect(prisma.grading.update({ where: { id }, data: { points: '1' } })).rejects.toThrow(
      /never changed/,
    );
  });
});
