// Who may call each route. This is stated here a second time on purpose: it is not read from the
// declarations, so a wrong or missing rule there fails the walk.
import { linkRoutes } from '@cotes/contracts';
import { SIMPLE_PROBLEM } from '../harness';
import { ANSWERS, type Person, PROBLEM, unique, type World } from './world';

const OK = 'succeeds';
export type Outcome = typeof OK | number;
export type Rule = Record<Person, Outcome>;

const rule = (
  stranger: Outcome,
  student: Outcome,
  otherStudent: Outcome,
  ta: Outcome,
  instructor: Outcome,
  otherInstructor: Outcome,
): Rule => ({ stranger, student, otherStudent, ta, instructor, otherInstructor });

const ANYONE = rule(OK, OK, OK, OK, OK, OK);
const SIGNED_IN = rule(401, OK, OK, OK, OK, OK);
const MEMBERS = rule(401, OK, OK, OK, OK, 404);
const STAFF = rule(401, 403, 403, OK, OK, 404);
const INSTRUCTOR = rule(401, 403, 403, 403, OK, 404);
const ADMINISTRATOR = rule(401, 403, 403, 403, 403, 403);
const OWNER = rule(401, OK, 404, 404, 404, 404);

/** The course, set and problem are the world's own, unless `params` says otherwise. */
export interface Request {
  params?: Record<string, string | number>;
  query?: string;
  body?: unknown;
}
type Arrange = (world: World) => Request | Promise<Request>;
export type Expectation = [Rule, Arrange?];

const sending =
  (body: unknown): Arrange =>
  () => ({ body });
const ofSubmission = ({ submission }: World): Request => ({ params: { id: submission.id } });
const ofRegrade = async (world: World): Promise<Request> => ({
  params: { id: await world.regrade() },
});
const ofNewcomer = async ({ course }: World): Promise<Request> => ({
  params: { user: (await course.enrol('student')).id },
});
const withAnswers = sending({ answers: ANSWERS });
const withText = sending({ text: PROBLEM });
const newProblem = () => SIMPLE_PROBLEM.replace('simple', unique());
const PASSWORD = 'a long enough password';

async function invitation({ course, instructor }: World) {
  const { id: user } = await course.enrol('student');
  const { url } = await instructor.call(linkRoutes.forMember, {
    params: { course: course.slug, user },
  });
  return url.split('#')[1];
}

async function ofMark(world: World): Promise<Required<Request>['params']> {
  return { id: (await world.student.graded(await world.spareSet(), { x: '1' })).id, part: 'x' };
}
const MARK = { version: 0, points: 1, reason: 'It will do.' };

const COURSE = '/courses/{course}';
const SET = `${COURSE}/sets/{set}`;
const ASSIGNED = `${SET}/problems/{problem}`;

export const EXPECTATIONS: Record<string, Expectation> = {
  'GET /health': [ANYONE],
  'GET /metrics': [ADMINISTRATOR],
  'GET /openapi.json': [ANYONE],
  'GET /docs': [ANYONE],
  'GET /docs/{file}': [ANYONE, () => ({ params: { file: 'start.js' } })],
  'GET /languages': [SIGNED_IN],

  // A role is no substitute for the link, nor for the present password.
  'POST /setup': [
    rule(410, 410, 410, 410, 410, 410),
    sending({ token: 'none', email: 'a@test.example', name: 'A', password: PASSWORD }),
  ],
  'PUT /me/password': [
    rule(401, 403, 403, 403, 403, 403),
    sending({ current: 'wrong', password: PASSWORD }),
  ],
  'POST /session': [
    ANYONE,
    ({ cotes }) => ({ body: { ...cotes.accounts.student, token: undefined } }),
  ],
  'DELETE /session': [SIGNED_IN],
  'GET /me': [SIGNED_IN],
  'PATCH /me': [SIGNED_IN, sending({ language: null })],
  'GET /me/tokens': [SIGNED_IN],
  'POST /me/tokens': [SIGNED_IN, sending({ name: 'another' })],
  'DELETE /me/tokens/{id}': [
    OWNER,
    async (world) => ({ params: { id: await world.token(world.student) } }),
  ],
  'GET /users': [ADMINISTRATOR],
  'POST /users/{id}/link': [ADMINISTRATOR, ({ student }) => ({ params: { id: student.id } })],
  'POST /links/inspect': [ANYONE, async (world) => ({ body: { token: await invitation(world) } })],
  'POST /links/accept': [
    ANYONE,
    async (world) => ({ body: { token: await invitation(world), password: PASSWORD } }),
  ],

  'GET /courses': [SIGNED_IN],
  'POST /courses': [
    rule(401, 403, 403, 403, OK, OK),
    () => ({ body: { slug: unique(), title: 'New', timeZone: 'UTC' } }),
  ],
  [`GET ${COURSE}`]: [MEMBERS],
  [`PATCH ${COURSE}`]: [INSTRUCTOR, sending({ title: 'Renamed' })],
  [`GET ${COURSE}/members`]: [STAFF],
  [`POST ${COURSE}/members`]: [
    INSTRUCTOR,
    () => ({ body: { email: `${unique()}@test.example`, name: 'New' } }),
  ],
  [`PATCH ${COURSE}/members/{user}`]: [
    INSTRUCTOR,
    async (world) => ({ ...(await ofNewcomer(world)), body: { role: 'ta' } }),
  ],
  [`DELETE ${COURSE}/members/{user}`]: [INSTRUCTOR, ofNewcomer],
  [`POST ${COURSE}/members/{user}/link`]: [INSTRUCTOR, ofNewcomer],
  [`POST ${COURSE}/invitations`]: [INSTRUCTOR, sending({})],
  [`POST ${COURSE}/roster`]: [
    INSTRUCTOR,
    sending({ file: btoa('name,email\nNew,roster@test.example\n') }),
  ],
  [`GET ${COURSE}/sections`]: [STAFF],
  [`POST ${COURSE}/sections`]: [INSTRUCTOR, () => ({ body: { name: unique() } })],
  [`PATCH ${COURSE}/sections/{section}`]: [
    INSTRUCTOR,
    async (world) => ({
      params: { section: await world.spareSection() },
      body: { name: unique() },
    }),
  ],
  [`DELETE ${COURSE}/sections/{section}`]: [
    INSTRUCTOR,
    async (world) => ({ params: { section: await world.spareSection() } }),
  ],

  [`GET ${COURSE}/problems`]: [STAFF],
  [`POST ${COURSE}/problems`]: [INSTRUCTOR, () => ({ body: { text: newProblem() } })],
  [`GET ${COURSE}/problems/{problem}`]: [STAFF],
  [`PATCH ${COURSE}/problems/{problem}`]: [INSTRUCTOR, sending({ archived: false })],
  [`GET ${COURSE}/problems/{problem}/versions`]: [STAFF],
  [`GET ${COURSE}/problems/{problem}/versions/{version}`]: [
    STAFF,
    () => ({ params: { version: 1 } }),
  ],
  [`POST ${COURSE}/authoring/validate`]: [STAFF, withText],
  [`POST ${COURSE}/authoring/preview`]: [STAFF, withText],
  [`POST ${COURSE}/authoring/try`]: [STAFF, sending({ text: PROBLEM, answers: { x: '1' } })],
  [`POST ${COURSE}/authoring/check`]: [STAFF, sending({ text: SIMPLE_PROBLEM })],
  [`GET ${COURSE}/files`]: [STAFF],
  [`PUT ${COURSE}/files`]: [
    INSTRUCTOR,
    () => ({ body: { path: `${unique()}.yaml`, text: newProblem() } }),
  ],

  [`GET ${COURSE}/sets`]: [MEMBERS],
  [`POST ${COURSE}/sets`]: [INSTRUCTOR, () => ({ body: { slug: unique(), title: 'New' } })],
  [`GET ${SET}`]: [MEMBERS],
  [`PATCH ${SET}`]: [INSTRUCTOR, sending({ title: 'Renamed' })],
  [`DELETE ${SET}`]: [INSTRUCTOR, async (world) => ({ params: await world.spareSet() })],
  [`PUT ${ASSIGNED}/version`]: [INSTRUCTOR, sending({ version: 1 })],
  [`GET ${SET}/extensions`]: [STAFF],
  [`POST ${SET}/extensions`]: [
    INSTRUCTOR,
    ({ student }) => ({ body: { users: [student.id], extraAttempts: 1 } }),
  ],
  [`PUT ${SET}/extensions/{user}`]: [
    INSTRUCTOR,
    ({ student }) => ({ params: { user: student.id }, body: { extraAttempts: 1 } }),
  ],
  [`DELETE ${SET}/extensions/{user}`]: [
    INSTRUCTOR,
    async ({ cotes, course, setId }) => {
      const { id: userId } = await course.enrol('student');
      await cotes.database.prisma.extension.create({ data: { setId, userId, extraAttempts: 1 } });
      return { params: { user: userId } };
    },
  ],

  [`GET ${ASSIGNED}`]: [MEMBERS],
  [`POST ${ASSIGNED}/preview`]: [MEMBERS, withAnswers],
  [`POST ${ASSIGNED}/submissions`]: [MEMBERS, sending({ answers: { x: '2' } })],
  [`POST ${ASSIGNED}/runs`]: [MEMBERS, sending({ answers: { code: ANSWERS.code } })],
  [`GET ${ASSIGNED}/submissions`]: [MEMBERS],
  [`GET ${ASSIGNED}/draft`]: [MEMBERS],
  [`PUT ${ASSIGNED}/draft`]: [MEMBERS, withAnswers],
  [`GET ${ASSIGNED}/solution`]: [STAFF],
  [`POST ${ASSIGNED}/variant`]: [MEMBERS],
  'GET /submissions/{id}': [rule(401, OK, 404, OK, OK, 404), ofSubmission],

  [`GET ${COURSE}/submissions`]: [STAFF],
  [`GET ${COURSE}/review`]: [STAFF],
  [`GET ${COURSE}/submissions/{id}`]: [STAFF, ofSubmission],
  [`GET ${COURSE}/submissions/{id}/gradings`]: [STAFF, ofSubmission],
  [`PUT ${COURSE}/submissions/{id}/marks/{part}`]: [
    STAFF,
    async (world) => ({ params: await ofMark(world), body: MARK }),
  ],
  [`DELETE ${COURSE}/submissions/{id}/marks/{part}`]: [
    STAFF,
    async (world) => {
      const params = await ofMark(world);
      await world.instructor.raw(
        'PUT',
        `/courses/${world.course.slug}/submissions/${params.id}/marks/x`,
        MARK,
      );
      return { params, query: '?version=1' };
    },
  ],
  [`POST ${COURSE}/retries`]: [STAFF, sending({})],
  [`GET ${COURSE}/audit`]: [INSTRUCTOR],
  [`POST ${COURSE}/submissions/{id}/regrade-requests`]: [
    OWNER,
    (world) => ({ ...ofSubmission(world), body: { message: 'Why?' } }),
  ],
  [`GET ${COURSE}/regrade-requests`]: [MEMBERS],
  [`POST ${COURSE}/regrade-requests/{id}/resolution`]: [
    STAFF,
    async (world) => ({
      params: { id: await world.request() },
      body: { status: 'declined', reply: 'No.' },
    }),
  ],
  [`POST ${ASSIGNED}/regrades`]: [
    INSTRUCTOR,
    async (world) => ({ params: await world.outdated(), body: {} }),
  ],
  [`GET ${COURSE}/regrades`]: [INSTRUCTOR],
  [`GET ${COURSE}/regrades/{id}`]: [INSTRUCTOR, ofRegrade],
  [`GET ${COURSE}/regrades/{id}/changes`]: [INSTRUCTOR, ofRegrade],
  [`POST ${COURSE}/regrades/{id}/apply`]: [
    INSTRUCTOR,
    async (world) => ({ ...(await ofRegrade(world)), body: {} }),
  ],
  [`DELETE ${COURSE}/regrades/{id}`]: [INSTRUCTOR, ofRegrade],

  [`GET ${COURSE}/gradebook`]: [STAFF],
  [`GET ${COURSE}/gradebook.csv`]: [STAFF],
  [`GET ${COURSE}/gradebook.xlsx`]: [STAFF],
  [`GET ${COURSE}/insight`]: [STAFF],
  [`GET ${COURSE}/insight/stuck`]: [STAFF],
  [`GET ${COURSE}/insight/queue`]: [STAFF],
  [`GET ${SET}/insight`]: [STAFF],
  [`GET ${SET}/insight/diagnoses`]: [STAFF],
  [`GET ${SET}/insight/unexplained`]: [STAFF],
};
