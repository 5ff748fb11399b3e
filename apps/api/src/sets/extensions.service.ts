import {
  type Extension,
  type ExtensionGrant,
  type extensionRoutes as routes,
  Refusal,
} from '@cotes/contracts';
import { Database, type Row } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { type Change, changeCourse } from '../courses/change';
import type { Call, Reply } from '../http/call';
import { byName, matches, pageFrom } from '../http/paging';
import { addDays, instantOf, wallTimeOf } from './course-time';
import { LateCreditService } from './late-credit.service';
import { findSet } from './settings';

type Granted = Omit<Row.Extension, 'setId' | 'userId'>;

const PERSON = { select: { id: true, name: true, email: true } } as const;

function present({ dueAt, closesAt, extraAttempts, reason }: Granted): Omit<Extension, 'user'> {
  return {
    dueAt: dueAt?.toISOString() ?? null,
    closesAt: closesAt?.toISOString() ?? null,
    extraAttempts,
    reason,
  };
}

/** Refuses a grant that would change nothing, so that nobody believes it given. */
function resolve(grant: ExtensionGrant, set: Row.ProblemSet, zone: string): Granted {
  const refusal = (field: string, message: string): Refusal =>
    Refusal.ofField(422, 'bad-extension', field, message);
  const { days, extraAttempts, reason } = grant;
  if (days && (grant.dueAt || grant.closesAt))
    throw refusal('days', 'give days or dates, not both');
  if (days && !set.dueAt && !set.closesAt) throw refusal('days', 'the set has no deadline to move');
  const [dueAt, closesAt] = (['dueAt', 'closesAt'] as const).map((field) => {
    const [own, written] = [set[field], grant[field]];
    if (days) return own && addDays(own, days, zone);
    if (!written) return null;
    if (!own) throw refusal(field, 'the set has no such time to extend');
    const time = instantOf(written, zone, field);
    if (time < own) throw refusal(field, `must not be before the set's, ${wallTimeOf(own, zone)}`);
    return time;
  });
  if (dueAt && closesAt && closesAt < dueAt) throw refusal('closesAt', 'must not be before dueAt');
  if (!dueAt && !closesAt && !extraAttempts)
    throw refusal('body', 'give days, a date or extra attempts');
  return { dueAt, closesAt, extraAttempts, reason };
}

function moreGenerous(old: Granted | undefined, granted: Granted): Granted {
  if (!old) return granted;
  const later = (a: Date | null, b: Date | null): Date | null => (a && (!b || a > b) ? a : b);
  return {
    dueAt: later(old.dueAt, granted.dueAt),
    closesAt: later(old.closesAt, granted.closesAt),
    extraAttempts: Math.max(old.extraAttempts, granted.extraAttempts),
    reason: old.reason || granted.reason,
  };
}

@Injectable()
export class ExtensionsService {
  constructor(
    private readonly database: Database,
    private readonly lateCredit: LateCreditService,
  ) {}

  async list({ caller, params, query }: Call<typeof routes.list>): Reply<typeof routes.list> {
    const { prisma } = this.database;
    const { id: setId, courseId } = await findSet(prisma, caller.courseId, params.set);
    const section = query.section === undefined ? undefined : { name: query.section };
    const found = await prisma.extension.findMany({
      where: { setId, user: { enrolments: { some: { courseId, section } } } },
      include: { user: PERSON },
      orderBy: { userId: 'asc' },
    });
    const extensions = found
      .filter(({ user }) => matches(query.search, user.name, user.email))
      .sort((a, b) => byName(a.user, b.user))
      .map((extension) => ({ user: extension.user, ...present(extension) }));
    return pageFrom(extensions, query);
  }

  grant({ caller, params, body }: Call<typeof routes.grant>): Reply<typeof routes.grant> {
    return changeCourse(this.database, caller, async (change) => {
      const { prisma, course } = change;
      const set = await findSet(prisma, course.id, params.set);
      const student = await prisma.enrolment.findFirst({
        where: { courseId: course.id, userId: params.user, role: 'student' },
        select: { user: PERSON },
      });
      if (!student) throw Refusal.notFound('student');
      const granted = resolve(body, set, course.timeZone);
      await this.store(change, set, new Map([[student.user.id, granted]]));
      return { ...student, ...present(granted) };
    });
  }

  grantMany({
    caller,
    params,
    body,
  }: Call<typeof routes.grantMany>): Reply<typeof routes.grantMany> {
    return changeCourse(this.database, caller, async (change) => {
      const set = await findSet(change.prisma, caller.courseId, params.set);
      const granted = resolve(body, set, change.course.timeZone);
      const userIds = await this.studentsIn(change, body);
      const existing = await change.prisma.extension.findMany({ where: { setId: set.id } });
      const old = new Map(existing.map((extension) => [extension.userId, extension]));
      await this.store(
        change,
        set,
        new Map(userIds.map((id) => [id, moreGenerous(old.get(id), granted)])),
      );
      return { granted: userIds.length };
    });
  }

  revoke({ caller, params }: Call<typeof routes.revoke>): Promise<void> {
    return changeCourse(this.database, caller, async ({ prisma, audit }) => {
      const { id: setId } = await findSet(prisma, caller.courseId, params.set);
      const { count } = await prisma.extension.deleteMany({
        where: { setId, userId: params.user },
      });
      if (count === 0) throw Refusal.notFound('extension');
      await this.lateCredit.recompute(prisma, setId, [params.user]);
      audit('extension.revoke', params.user, { set: params.set });
    });
  }

  private async studentsIn(
    { prisma, course }: Change,
    { users, sections }: { users: string[]; sections: string[] },
  ): Promise<string[]> {
    const students = await prisma.enrolment.findMany({
      where: {
        courseId: course.id,
        role: 'student',
        OR: [{ userId: { in: users } }, { section: { name: { in: sections } } }],
      },
      include: { section: true },
    });
    const found = new Set(students.map(({ userId }) => userId));
    const stranger = users.find((id) => !found.has(id));
    const empty = sections.find((name) => !students.some(({ section }) => section?.name === name));
    const code = 'unknown-student';
    if (stranger)
      throw Refusal.ofField(422, code, 'users', `${stranger} is not a student of this course`);
    if (empty)
      throw Refusal.ofField(422, code, 'sections', `no student is in a section named ${empty}`);
    if (found.size === 0)
      throw Refusal.ofField(422, code, 'users', 'name some students or sections');
    return [...found];
  }

  private async store(
    { prisma, audit }: Change,
    { id: setId, slug }: Row.ProblemSet,
    grants: Map<string, Granted>,
  ): Promise<void> {
    const userIds = [...grants.keys()];
    await prisma.extension.deleteMany({ where: { setId, userId: { in: userIds } } });
    await prisma.extension.createMany({
      data: Array.from(grants, ([userId, granted]) => ({ setId, userId, ...granted })),
    });
    await this.lateCredit.recompute(prisma, setId, userIds);
    for (const [userId, granted] of grants)
      audit('extension.grant', userId, { set: slug, ...present(granted) });
  }
}
