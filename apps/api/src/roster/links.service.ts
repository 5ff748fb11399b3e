import {
  type Account,
  type AccountLink,
  type linkRoutes as routes,
  Refusal,
  type RosterMember,
} from '@cotes/contracts';
import { Database, type Prisma, type Row } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { AccountsService } from '../accounts/accounts.service';
import { CredentialsService } from '../accounts/credentials.service';
import { digestOf, hashPassword, newSecret } from '../accounts/secrets';
import { changeCourse } from '../courses/change';
import type { Call, Caller, Member, Reply } from '../http/call';
import { Settings } from '../settings';
import { findMember, membersOf, ownAccounts, sharedAccount } from './members';

const LIFE_DAYS: Record<AccountLink['purpose'], number> = { invitation: 30, password_reset: 2 };

type Person = Pick<RosterMember, 'id' | 'email' | 'name' | 'joined'>;
type Issuer = Pick<Call<typeof routes.forUser>, 'reply'> & { caller: Caller & Partial<Member> };

const identityOf = ({ id, email, name }: AccountLink['user']): AccountLink['user'] => ({
  id,
  email,
  name,
});
const personOf = (user: Row.User): Person => ({ ...identityOf(user), joined: !!user.passwordHash });
const purposeFor = ({ joined }: Person): AccountLink['purpose'] =>
  joined ? 'password_reset' : 'invitation';
const expired = (): Refusal =>
  new Refusal(410, 'link-expired', 'This link is wrong, used or out of date.');

/** Invitations and password resets. Cotes sends no mail: staff get a link and pass it on. */
@Injectable()
export class LinksService {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsService,
    private readonly credentials: CredentialsService,
    private readonly settings: Settings,
  ) {}

  forMember(call: Call<typeof routes.forMember>): Promise<AccountLink> {
    const { caller, params } = call;
    return changeCourse(this.database, caller, async ({ prisma }) => {
      const member = await findMember(prisma, caller.courseId, params.user);
      if (!caller.isAdmin && !(await ownAccounts(prisma, caller.courseId)).has(member.id))
        throw sharedAccount();
      return (await this.issue(prisma, call, [member]))[0];
    });
  }

  invite(call: Call<typeof routes.invite>): Reply<typeof routes.invite> {
    const { caller, body } = call;
    return changeCourse(this.database, caller, async ({ prisma }) => {
      const waiting = (await membersOf(prisma, caller.courseId)).filter(
        ({ joined, section }) => !joined && (!body.section || section === body.section),
      );
      const own = await ownAccounts(prisma, caller.courseId);
      const isAllowed = ({ id }: Person): boolean => caller.isAdmin || own.has(id);
      return {
        links: await this.issue(prisma, call, waiting.filter(isAllowed)),
        withheld: waiting.filter((member) => !isAllowed(member)).map(identityOf),
      };
    });
  }

  async users({ query }: Call<typeof routes.users>): Reply<typeof routes.users> {
    // Prisma hands this to ILIKE as it is.
    const text = {
      contains: query.search?.replace(/[\\%_]/g, '\\$&') ?? '',
      mode: 'insensitive',
    } as const;
    const where = { OR: [{ name: text }, { email: text }] };
    const { user } = this.database.prisma;
    const users = await user.findMany({
      where,
      orderBy: { email: 'asc' },
      skip: query.offset,
      take: query.limit,
    });
    return {
      items: users.map((each) => ({ ...personOf(each), isAdmin: each.isAdmin })),
      total: await user.count({ where }),
    };
  }

  forUser(call: Call<typeof routes.forUser>): Promise<AccountLink> {
    return this.database.prisma.$transaction(async (prisma) => {
      const user = await prisma.user.findUnique({ where: call.params });
      if (!user) throw Refusal.notFound('account');
      return (await this.issue(prisma, call, [personOf(user)]))[0];
    });
  }

  async inspect({ body }: Call<typeof routes.inspect>): Reply<typeof routes.inspect> {
    const person = await this.holderOf(this.database.prisma, body.token);
    return { email: person.email, name: person.name, purpose: purposeFor(person) };
  }

  async accept({ body, reply }: Call<typeof routes.accept>): Promise<Account> {
    // Hashing is costly, so a wrong link is refused first.
    const { id } = await this.holderOf(this.database.prisma, body.token);
    const passwordHash = await hashPassword(body.password);
    await this.database.prisma.$transaction(async (prisma) => {
      const { count } = await prisma.oneTimeLink.deleteMany({
        where: { digest: digestOf(body.token) },
      });
      if (count === 0) throw expired();
      await prisma.user.update({ where: { id }, data: { passwordHash } });
      await prisma.credential.deleteMany({ where: { userId: id } });
      await prisma.auditEntry.create({ data: { actorId: id, action: 'link.accept', subject: id } });
    });
    return this.accounts.read(id, await this.credentials.startSession(id, reply));
  }

  private async holderOf(prisma: Prisma.TransactionClient, token: string): Promise<Person> {
    const link = await prisma.oneTimeLink.findFirst({
      where: { digest: digestOf(token), expiresAt: { gt: new Date() } },
      include: { user: true },
    });
    if (!link?.user) throw expired();
    // The instructor may have kept a copy, and the account may have gained another course since.
    if (link.courseId && !(await ownAccounts(prisma, link.courseId)).has(link.user.id))
      throw expired();
    return personOf(link.user);
  }

  /** A person's new link ends their earlier one. */
  private async issue(
    prisma: Prisma.TransactionClient,
    { caller, reply }: Issuer,
    people: Person[],
  ): Promise<AccountLink[]> {
    const { protocol, host } = reply.request;
    const origin = this.settings.publicUrl?.replace(/\/$/, '') ?? `${protocol}://${host}`;
    const links = people.map((person) => {
      const purpose = purposeFor(person);
      const expiresAt = new Date(Date.now() + LIFE_DAYS[purpose] * 86_400_000).toISOString();
      return { user: identityOf(person), purpose, expiresAt, token: newSecret() };
    });
    await prisma.oneTimeLink.deleteMany({ where: { userId: { in: people.map(({ id }) => id) } } });
    await prisma.oneTimeLink.createMany({
      data: links.map(({ user, token, ...link }) => ({
        ...link,
        userId: user.id,
        digest: digestOf(token),
        courseId: caller.isAdmin ? null : caller.courseId,
      })),
    });
    await prisma.auditEntry.createMany({
      data: links.map(({ user, purpose }) => ({
        courseId: caller.courseId,
        actorId: caller.id,
        action: 'link.create',
        subject: user.id,
        details: { purpose, email: user.email },
      })),
    });
    return links.map(({ token, ...link }) => ({ ...link, url: `${origin}/join#${token}` }));
  }
}
