import { type Account, type Language, Refusal } from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { Caller } from '../http/call';
import { hashPassword, isPassword } from './secrets';
import { type Limit, ThrottleService } from './throttle.service';

// A campus shares one address, so no limit is on the address alone. The tighter one is on the pair,
// so that guesses from elsewhere do not at once lock the owner out.
const PER_ACCOUNT_AND_ADDRESS: Limit = { count: 10, seconds: 300 };
const PER_ACCOUNT: Limit = { count: 50, seconds: 300 };

@Injectable()
export class AccountsService {
  constructor(
    private readonly database: Database,
    private readonly throttle: ThrottleService,
  ) {}

  async read(id: string, csrfToken?: string): Promise<Account> {
    const { email, name, isAdmin, language, enrolments } =
      await this.database.prisma.user.findUniqueOrThrow({
        where: { id },
        include: {
          enrolments: { include: { course: true }, orderBy: { course: { slug: 'asc' } } },
        },
      });
    const courses = enrolments.map(({ course: { slug, title, timeZone }, role }) => ({
      slug,
      title,
      timeZone,
      role,
    }));
    return { id, email, name, isAdmin, language: language as Language | null, courses, csrfToken };
  }

  async update(caller: Caller, data: { language?: Language | null }): Promise<Account> {
    await this.database.prisma.user.update({ where: { id: caller.id }, data });
    return this.read(caller.id, caller.csrfToken);
  }

  /** The id of the user with this address and password. */
  async authenticate(email: string, password: string, address: string): Promise<string> {
    const userId = await this.tryPassword(email, password, address);
    if (userId) return userId;
    throw new Refusal(401, 'wrong-credentials', 'The email address or the password is wrong.');
  }

  async changePassword(
    caller: Caller,
    current: string,
    password: string,
    address: string,
  ): Promise<void> {
    const { prisma } = this.database;
    const { id, email } = await prisma.user.findUniqueOrThrow({ where: { id: caller.id } });
    if (!(await this.tryPassword(email, current, address))) {
      const code = 'wrong-credentials';
      throw Refusal.ofFields(403, code, [{ field: 'current', code, message: 'wrong password' }]);
    }
    await prisma.$transaction([
      prisma.user.update({ where: { id }, data: { passwordHash: await hashPassword(password) } }),
      prisma.credential.deleteMany({
        where: { userId: id, kind: 'session', id: { not: caller.credentialId } },
      }),
      prisma.oneTimeLink.deleteMany({ where: { userId: id } }),
      prisma.auditEntry.create({ data: { actorId: id, action: 'password.change', subject: id } }),
    ]);
  }

  private async tryPassword(
    email: string,
    password: string,
    address: string,
  ): Promise<string | undefined> {
    const keys = [`password ${email} ${address}`, `password ${email}`];
    // Counted before the check, so that guesses sent all at once are counted too.
    await this.throttle.spend(keys[0], PER_ACCOUNT_AND_ADDRESS);
    await this.throttle.spend(keys[1], PER_ACCOUNT);
    const user = await this.database.prisma.user.findUnique({ where: { email } });
    if (!(await isPassword(password, user?.passwordHash))) return undefined;
    await this.throttle.forgive(keys);
    return user?.id;
  }
}
