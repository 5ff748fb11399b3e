import { API_PREFIX, systemRoutes } from '@cotes/contracts';
import { useInstallation } from '../harness';
import { EXPECTATIONS, type Outcome, type Request } from './expectations';
import { buildWorld, PEOPLE, type Person, SECRETS, type World } from './world';

const cotes = useInstallation();
let world: World;

beforeAll(async () => {
  world = await buildWorld(cotes);
});

const secretsIn = (text: string) =>
  Object.entries(SECRETS).flatMap(([name, secret]) => (text.includes(secret) ? name : []));

async function send(person: Person, route: string, { params, query = '', body }: Request) {
  const [method, template] = route.split(' ');
  const values: Request['params'] = { ...world.path, ...params };
  const path = template.replace(/{(\w+)}/g, (_, name) => {
    if (!(name in values)) throw new Error(`The expectation of ${route} gives no ${name}.`);
    return String(values[name]);
  });
  const response = await world.people[person].raw(method, path + query, body);
  const outcome: Outcome = response.ok ? 'succeeds' : response.status;
  return { outcome, text: await response.text() };
}

it('has an expectation for every route that is served, and for no other', async () => {
  const { paths } = await cotes.as().call(systemRoutes.openApi, {});
  const served = Object.entries(paths as Record<string, object>).flatMap(([path, methods]) =>
    Object.keys(methods).map(
      (method) => `${method.toUpperCase()} ${path.slice(API_PREFIX.length)}`,
    ),
  );
  expect(Object.keys(EXPECTATIONS).sort()).toEqual(served.sort());
});

it.each(Object.keys(EXPECTATIONS))(
  '%s admits only whom it should, and keeps secrets',
  async (route) => {
    const [rule, arrange = () => ({})] = EXPECTATIONS[route];
    let request: Request = await arrange(world);

    // Another course's instructor puts our object behind their own course, where they have every right.
    if (/{course}.*{/.test(route)) {
      const params = { ...request.params, course: world.otherCourse.slug };
      expect(await send('otherInstructor', route, { ...request, params })).toMatchObject({
        outcome: 404,
      });
    }

    // The refused go first, so that the success after them shows the object to be real and untouched.
    const isAdmitted = (person: Person) => Number(rule[person] === 'succeeds');
    let isUsed = false;
    for (const person of PEOPLE.toSorted((a, b) => isAdmitted(a) - isAdmitted(b))) {
      if (isUsed) request = await arrange(world);
      const { outcome, text } = await send(person, route, request);
      const mayKnow = person === 'ta' || person === 'instructor';
      expect({ person, outcome, secrets: mayKnow ? [] : secretsIn(text), text }).toEqual({
        person,
        outcome: rule[person],
        secrets: [],
        text,
      });
      isUsed = outcome === 'succeeds' && !route.startsWith('GET');
    }
  },
);

describe("a student's view", () => {
  const READS = Object.keys(EXPECTATIONS).filter(
    (route) => route.startsWith('GET /') && route.includes('{course}'),
  );
  const [past, future] = [new Date(0), new Date('2999-01-01')];

  async function seenBy(person: Person) {
    const params = { id: world.submission.id, version: 1 };
    const routes = [...READS, 'GET /submissions/{id}'];
    const answers = await Promise.all(
      routes.map((route) => send(person, route, { params, query: '?lang=ro' })),
    );
    return answers.map(({ text }) => text).join('\n');
  }

  async function under(settings: object, extension: object = {}) {
    const { prisma } = cotes.database;
    const { setId, student } = world;
    const defaults = {
      opensAt: null,
      dueAt: null,
      closesAt: null,
      attemptLimit: null,
      published: true,
    };
    const releases = {
      feedback: 'hints',
      fullFeedback: 'after_close',
      solutions: 'after_close',
    } as const;
    await prisma.problemSet.update({
      where: { id: setId },
      data: { ...defaults, ...releases, ...settings },
    });
    await prisma.extension.deleteMany({ where: { setId } });
    await prisma.extension.create({ data: { setId, userId: student.id, ...extension } });
    return seenBy('student');
  }

  beforeAll(async () => {
    const { instructor, course, submission } = world;
    const mark = { version: 0, criteria: { all: 0 }, comment: 'It is not clear.' };
    const path = `/courses/${course.slug}/submissions/${submission.id}/marks/proof`;
    expect((await instructor.raw('PUT', path, mark)).status).toBe(200);
  });

  it.each([
    ['with verdicts alone', { feedback: 'verdict' }],
    ['after the due date, while late work is taken', { dueAt: past, closesAt: future }],
    [
      'while attempts remain',
      { attemptLimit: 50, fullFeedback: 'after_attempts', solutions: 'after_attempts' },
    ],
    [
      'while extra attempts remain',
      { attemptLimit: 1, fullFeedback: 'after_attempts', solutions: 'after_attempts' },
      { extraAttempts: 50 },
    ],
    ['during an extension', { closesAt: past }, { closesAt: future }],
    [
      'of a closed set that never releases them',
      { closesAt: past, fullFeedback: 'never', solutions: 'never' },
    ],
  ])('holds no secret %s', async (_, settings, extension = {}) => {
    expect(secretsIn(await under(settings, extension))).toEqual([]);
  });

  it('holds no solution where only the full feedback is open', async () => {
    const seen = secretsIn(await under({ fullFeedback: 'always', solutions: 'never' }));
    expect(seen).toContain('key');
    expect(seen).not.toContain('solution');
    expect(seen).not.toContain('model program');
  });

  it.each([{ opensAt: future }, { published: false }])(
    'holds no statement with %j',
    async (settings) => {
      expect(await under(settings)).not.toContain('Guess, with');
    },
  );

  it('holds every secret once the set has closed, so the checks above can fail', async () => {
    const seen = await under({ closesAt: past });
    expect(seen).toContain('Guess, with');
    expect(secretsIn(seen)).toEqual(Object.keys(SECRETS));
  });

  it("holds nothing of another student's work", async () => {
    const seen = await seenBy('otherStudent');
    for (const own of [world.submission.id, world.student.id, world.student.email])
      expect(seen).not.toContain(own);
  });
});
