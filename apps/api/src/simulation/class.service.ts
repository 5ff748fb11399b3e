import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { CredentialsService } from '../accounts/credentials.service';
import { type Persona, PERSONAS } from './people';

export const COURSE = 'demo';
const FINISHED = 'demo.simulate';

export interface SimulatedStudent {
  persona: Persona;
  id: string;
  token: string;
}

const EMAILS = PERSONAS.map(({ email }) => email);
const TOKENS = { name: 'simulation', user: { email: { in: EMAILS } } };

/** The simulated students' accounts. They have no password, and tokens only while they work. */
@Injectable()
export class ClassService {
  constructor(
    private readonly database: Database,
    private readonly credentials: CredentialsService,
  ) {}

  async hasFinished(): Promise<boolean> {
    const where = { action: FINISHED, subject: COURSE };
    return (await this.database.prisma.auditEntry.count({ where })) > 0;
  }

  /** Accounts are made once, so that whoever is taken off the roster stays off it. */
  async assemble(): Promise<SimulatedStudent[]> {
    const { prisma } = this.database;
    const { id: courseId } = await prisma.course.findUniqueOrThrow({ where: { slug: COURSE } });
    if ((await prisma.user.count({ where: { email: { in: EMAILS } } })) === 0)
      await this.enrol(courseId);
    const users = await prisma.user.findMany({
      where: { email: { in: EMAILS }, enrolments: { some: { courseId, role: 'student' } } },
      orderBy: { email: 'asc' },
    });
    await prisma.credential.deleteMany({ where: TOKENS });
    const students: SimulatedStudent[] = [];
    for (const { id, email } of users) {
      const { token } = await this.credentials.createToken(id, TOKENS.name);
      students.push({ persona: PERSONAS[EMAILS.indexOf(email)], id, token });
    }
    return students;
  }

  async dismiss(): Promise<void> {
    const { prisma } = this.database;
    await prisma.$transaction([
      prisma.credential.deleteMany({ where: TOKENS }),
      prisma.auditEntry.create({
        data: { action: FINISHED, subject: COURSE, course: { connect: { slug: COURSE } } },
      }),
    ]);
  }

  private async enrol(courseId: string): Promise<void> {
    await this.database.rows`
      WITH personas AS (
        SELECT * FROM json_to_recordset(${JSON.stringify(PERSONAS)})
          AS persona (name text, email text, "studentNumber" text, section text)),
      people AS (INSERT INTO users (name, email) SELECT name, email FROM personas RETURNING id, email),
      groups AS (
        INSERT INTO sections ("courseId", name) SELECT DISTINCT ${courseId}::uuid, section FROM personas
        ON CONFLICT ("courseId", name) DO UPDATE SET name = excluded.name RETURNING *)
      INSERT INTO enrolments ("courseId", "userId", role, "sectionId", "studentNumber")
      SELECT "courseId", people.id, 'student', groups.id, "studentNumber"
      FROM personas JOIN people USING (email) JOIN groups ON groups.name = section
      ON CONFLICT DO NOTHING`;
  }
}
