import { type accountRoutes, type Received, Refusal } from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { digestOf, hashPassword, newSecret } from './secrets';

const LINK_MS = 24 * 3600 * 1000;

/** How an installation gets its first administrator without a default password. */
@Injectable()
export class SetupService {
  constructor(private readonly database: Database) {}

  /** The secret of a new link, unless there is an administrator already. */
  async offerLink(): Promise<string | undefined> {
    const { prisma } = this.database;
    if (await prisma.user.findFirst({ where: { isAdmin: true } })) return undefined;
    const token = newSecret();
    await prisma.oneTimeLink.create({
      data: {
        digest: digestOf(token),
        purpose: 'setup',
        expiresAt: new Date(Date.now() + LINK_MS),
      },
    });
    return token;
  }

  /** Returns the administrator's id. */
  createAdministrator(body: Received<typeof accountRoutes.setUp>['body']): Promise<string> {
    const { token, email, name, password } = body;
    return this.database.prisma.$transaction(async (prisma) => {
      // Each start offers a link, and using one ends them all. A refusal rolls this back.
      const ended = await prisma.$queryRaw<{ digest: string }[]>`
        DELETE FROM one_time_links WHERE purpose = 'setup' AND "expiresAt" > now() RETURNING digest`;
      if (!ended.some(({ digest }) => digest === digestOf(token))) {
        throw new Refusal(410, 'link-expired', 'This link is wrong, used or out of date.');
      }
      const account = { name, passwordHash: await hashPassword(password), isAdmin: true };
      if (await prisma.user.findUnique({ where: { email } })) {
        throw new Refusal(409, 'email-taken', 'There is an account with this address already.');
      }
      const { id } = await prisma.user.create({ data: { email, ...account } });
      await prisma.auditEntry.create({ data: { action: 'administrator.create', subject: id } });
      return id;
    });
  }
}
