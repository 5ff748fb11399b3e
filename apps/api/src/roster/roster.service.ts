import {
  type MemberFields,
  Refusal,
  type RosterEncoding,
  type RosterImport,
  type RosterMember,
  type rosterRoutes as routes,
} from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { type Change, changeCourse, difference } from '../courses/change';
import type { Call, Reply } from '../http/call';
import { byName, matches, pageFrom } from '../http/paging';
import { Overrun, Threads } from '../threads';
import {
  applyChanges,
  fieldsOf,
  findMember,
  membersOf,
  ownAccounts,
  sharedAccount,
} from './members';
import { planImport, type Present } from './plan';
import type { Roster } from './reading/roster';
import type { RosterFault } from './reading/sheet';
import type { RosterTasks } from './roster.thread';

@Injectable()
export class RosterService implements OnApplicationShutdown {
  private readonly threads = new Threads<RosterTasks>('roster', {
    threads: 1,
    seconds: 20,
    waiting: 20,
  });

  constructor(private readonly database: Database) {}

  onApplicationShutdown(): Promise<void> {
    return this.threads.close();
  }

  async list({ caller, query }: Call<typeof routes.list>): Reply<typeof routes.list> {
    const members = (await membersOf(this.database.prisma, caller.courseId))
      .filter((member) =>
        (['role', 'section', 'joined'] as const).every(
          (field) => query[field] === undefined || query[field] === String(member[field] ?? ''),
        ),
      )
      .filter(({ name, email, studentNumber }) =>
        matches(query.search, name, email, studentNumber),
      );
    return pageFrom(members.sort(byName), query);
  }

  add({ caller, body }: Call<typeof routes.add>): Promise<RosterMember> {
    return changeCourse(this.database, caller, async (change) => {
      const { prisma, course } = change;
      const where = { email: body.email };
      if (await prisma.enrolment.count({ where: { courseId: course.id, user: where } })) {
        throw Refusal.ofField(
          409,
          'already-enrolled',
          'email',
          'this person is in the course already',
        );
      }
      const account = await prisma.user.findUnique({ where });
      const after: MemberFields = {
        role: 'student',
        section: null,
        studentNumber: null,
        ...body,
        name: account?.name ?? body.name,
      };
      await this.checkNumberIsFree(change, after.studentNumber);
      await applyChanges(change, [{ userId: account?.id, before: null, after }]);
      return findMember(prisma, course.id, (await prisma.user.findUniqueOrThrow({ where })).id);
    });
  }

  update({ caller, params, body }: Call<typeof routes.update>): Promise<RosterMember> {
    return changeCourse(this.database, caller, async (change) => {
      const { prisma, course } = change;
      const member = await findMember(prisma, course.id, params.user);
      const before = fieldsOf(member);
      const changed = difference(before, body)?.after;
      if (!changed) return member;
      const { name, email, studentNumber } = changed;
      const mayEdit = caller.isAdmin || member.id === caller.id;
      if ((name || email) && !mayEdit && !(await ownAccounts(prisma, course.id)).has(member.id)) {
        throw sharedAccount();
      }
      if (email && (await prisma.user.count({ where: { email } }))) {
        throw Refusal.ofField(409, 'email-taken', 'email', 'another account has this address');
      }
      // A link may have gone to the mistyped address.
      if (email) await prisma.oneTimeLink.deleteMany({ where: { userId: member.id } });
      await this.checkNumberIsFree(change, studentNumber);
      await applyChanges(change, [{ userId: member.id, before, after: { ...before, ...changed } }]);
      return findMember(prisma, course.id, member.id);
    });
  }

  remove({ caller, params }: Call<typeof routes.remove>): Promise<void> {
    return changeCourse(this.database, caller, async (change) => {
      const member = await findMember(change.prisma, caller.courseId, params.user);
      await applyChanges(change, [{ userId: member.id, before: fieldsOf(member), after: null }]);
    });
  }

  async import({ caller, body }: Call<typeof routes.import>): Promise<RosterImport> {
    const { people, ignoredColumns } = await this.read(body.file, body.encoding);
    return changeCourse(this.database, caller, async (change) => {
      const { prisma } = change;
      const { courseId } = caller;
      const present = {
        members: await membersOf(prisma, courseId),
        sections: (await prisma.section.findMany({ where: { courseId } })).map(({ name }) => name),
        accounts: await prisma.$queryRaw<Present['accounts']>`
          SELECT id, email, name FROM users WHERE email = ANY(${people.map(({ email }) => email)})`,
        own: await ownAccounts(prisma, courseId),
        importerId: caller.id,
      };
      const { errors, changes, ...counts } = planImport(people, present, body.removeMissing);
      if (errors.length > 0) throw Refusal.ofFields(422, 'bad-roster', errors);
      if (!body.dryRun) await applyChanges(change, changes);
      return {
        applied: !body.dryRun,
        changes: changes.map(({ userId, ...shown }) => ({ ...shown, existingAccount: !!userId })),
        ...counts,
        ignoredColumns,
      };
    });
  }

  private async read(base64: string, encoding: RosterEncoding | undefined): Promise<Roster> {
    try {
      return await this.threads.run('readRoster', Buffer.from(base64, 'base64'), encoding);
    } catch (error) {
      if (error instanceof Overrun)
        throw Refusal.ofField(422, 'bad-roster', 'file', `too large to read: ${error.message}`);
      if ((error as Error).name !== 'RosterFault') throw error;
      const { errors } = error as RosterFault;
      throw Refusal.ofFields(422, errors[0].code, errors);
    }
  }

  private async checkNumberIsFree(
    { prisma, course }: Change,
    studentNumber?: string | null,
  ): Promise<void> {
    if (!studentNumber) return;
    const holder = await prisma.user.findFirst({
      where: { enrolments: { some: { courseId: course.id, studentNumber } } },
    });
    if (holder)
      throw Refusal.ofField(
        409,
        'number-taken',
        'studentNumber',
        `${holder.email} has this number`,
      );
  }
}
