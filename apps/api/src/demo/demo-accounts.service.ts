import { readFile, rename, writeFile } from 'node:fs/promises';
import type { Role } from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { CredentialsService } from '../accounts/credentials.service';
import { hashPassword, newSecret } from '../accounts/secrets';

const PEOPLE = {
  instructor: { name: 'Demo Instructor', role: 'instructor' },
  ta: { name: 'Demo TA', role: 'ta' },
  student: { name: 'Demo Student', role: 'student' },
  other_student: { name: 'Other Demo Student', role: 'student' },
} satisfies Record<string, { name: string; role: Role }>;
type Person = keyof typeof PEOPLE;

const accountSchema = z.object({ email: z.string(), password: z.string(), token: z.string() });
type DemoAccount = z.infer<typeof accountSchema>;
export type DemoAccounts = Record<Person, DemoAccount>;

@Injectable()
export class DemoAccountsService {
  constructor(
    private readonly database: Database,
    private readonly credentials: CredentialsService,
  ) {}

  /** The file is the only copy of the secrets. An account that it no longer opens gets new ones. */
  async provide(courseId: string, file: string): Promise<DemoAccounts> {
    const saved = await readFile(file, 'utf8')
      .then((text) => z.record(z.string(), accountSchema).parse(JSON.parse(text)))
      .catch((): Record<string, DemoAccount | undefined> => ({}));
    const accounts = {} as DemoAccounts;
    for (const person of Object.keys(PEOPLE) as Person[]) {
      const account = saved[person];
      const works = account && (await this.credentials.identify('token', account.token));
      accounts[person] = works ? account : await this.renew(person, courseId);
    }
    await writeFile(`${file}.new`, `${JSON.stringify(accounts, null, 2)}\n`, { mode: 0o600 });
    await rename(`${file}.new`, file);
    return accounts;
  }

  private async renew(person: Person, courseId: string): Promise<DemoAccount> {
    const { name, role } = PEOPLE[person];
    const email = `${person}-${newSecret(3)}@demo.example`;
    const password = newSecret(10);
    const passwordHash = await hashPassword(password);
    const { prisma } = this.database;
    const former = await prisma.user.findFirst({
      where: {
        email: { startsWith: `${person}-`, endsWith: '@demo.example' },
        enrolments: { some: { courseId } },
      },
    });
    const user = former
      ? await prisma.user.update({ where: { id: former.id }, data: { passwordHash } })
      : await prisma.user.create({
          data: { email, name, passwordHash, enrolments: { create: { courseId, role } } },
        });
    const { token } = await this.credentials.createToken(user.id, 'demo');
    return { email: user.email, password, token };
  }
}
