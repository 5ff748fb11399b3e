import type { Database } from '@cotes/storage';
import { digestOf, newSecret } from './secrets';

const LINK_MS = 3600 * 1000;

/** For the operator, who holds the database and needs no account. Returns the path of the link. */
export function resetLink({ prisma }: Database, userId: string): Promise<string> {
  return prisma.$transaction(async (prisma) => {
    const token = newSecret();
    const purpose = 'password_reset';
    const expiresAt = new Date(Date.now() + LINK_MS);
    await prisma.oneTimeLink.deleteMany({ where: { userId } });
    await prisma.oneTimeLink.create({
      data: { digest: digestOf(token), purpose, userId, expiresAt },
    });
    await prisma.auditEntry.create({
      data: { action: 'link.create', subject: userId, details: { purpose } },
    });
    return `/join#${token}`;
  });
}
