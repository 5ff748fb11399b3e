import { resetLink } from '@cotes/api';
import { migrate, StartFailure } from '@cotes/storage';
import { readConfiguration } from '../server/configuration';
import { withDatabase } from './database';

export async function resetPassword(email: string, dataDir: string): Promise<void> {
  const { origin } = new URL(
    readConfiguration(process.env).COTES_PUBLIC_URL ?? 'http://127.0.0.1:3000',
  );
  await withDatabase({ dataDir }, async (database) => {
    await migrate(database.pool);
    const { user } = database.prisma;
    const account = await user.findUnique({ where: { email: email.trim().toLowerCase() } });
    if (!account) {
      const administrators = await user.findMany({ where: { isAdmin: true } });
      const known = administrators.map((each) => each.email).join(', ') || 'none yet';
      throw new StartFailure(`No account has the address ${email}. Administrators: ${known}.`);
    }
    console.log(`This link sets the password of ${account.email}, once, within an hour:`);
    console.log(`  ${origin}${await resetLink(database, account.id)}`);
  });
}
