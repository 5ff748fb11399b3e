import { partResultsOf } from '@cotes/contracts';
import { presentReport } from '@cotes/grading';
import type { Prisma, Row } from '@cotes/storage';
import { type Attempt, isGraded } from './attempts';
import { withMarks } from './marks';
import { tasksOf } from './tasks';

type Cause = Pick<Row.Grading, 'kind'> &
  Partial<Pick<Row.Grading, 'graderId' | 'reason' | 'regradeRunId'>>;
type Stored = Attempt & { gradings: number };

/**
 * One person's attempts at one problem, and the marks that people gave them. Workers, markers and
 * regrades all write through it, in turn, so that none undoes another's work.
 */
export class Ledger {
  private constructor(
    private readonly prisma: Prisma.TransactionClient,
    private readonly standing: Pick<Row.Standing, 'id' | 'setProblemId' | 'reviewed'>,
    readonly counting: Row.Counting,
    readonly attempts: Stored[],
    readonly marks: Row.Mark[],
  ) {}

  /** For writing, within a transaction. Submissions are locked first, as the triggers do. */
  static async lock(prisma: Prisma.TransactionClient, standingId: string): Promise<Ledger> {
    await prisma.$executeRaw`
      SELECT FROM submissions WHERE "standingId" = ${standingId}::uuid
      ORDER BY number FOR NO KEY UPDATE`;
    await prisma.$executeRaw`SELECT FROM standings WHERE id = ${standingId}::uuid FOR NO KEY UPDATE`;
    return Ledger.read(prisma, standingId);
  }

  static async read(prisma: Prisma.TransactionClient, standingId: string): Promise<Ledger> {
    const [standing] = await prisma.$queryRaw<(Ledger['standing'] & { counting: Row.Counting })[]>`
      SELECT standings.id, "setProblemId", reviewed, counting::text FROM standings
      JOIN set_problems ON set_problems.id = "setProblemId" JOIN sets ON sets.id = "setId"
      WHERE standings.id = ${standingId}::uuid`;
    const attempts = await prisma.$queryRaw<Stored[]>`
      SELECT submissions.id, submissions.number, credit, "receivedAt", answers, seed,
        coalesce(gradings.number, 0) AS gradings,
        CASE WHEN gradings.id IS NOT NULL
          THEN json_build_object('variantId', gradings."variantId", 'report', report) END AS grading
      FROM submissions JOIN variants ON variants.id = submissions."variantId"
      LEFT JOIN gradings ON gradings.id = "gradingId"
      WHERE "standingId" = ${standingId}::uuid ORDER BY submissions.number`;
    const marks = standing.reviewed ? await prisma.mark.findMany({ where: { standingId } }) : [];
    return new Ledger(prisma, standing, standing.counting, attempts, marks);
  }

  markFor(partId: string, digest: string): Row.Mark | undefined {
    return this.marks.find((mark) => mark.partId === partId && mark.digest === digest);
  }

  /**
   * Makes these the attempts' gradings, with the marks put in, and brings the review queue up to
   * date. It writes only those that differ, and returns their submissions. The ledger is then spent.
   */
  async write(
    attempts: Attempt[],
    cause: Cause,
    marks: Row.Mark[] = this.marks,
  ): Promise<string[]> {
    const marked = withMarks(attempts, marks);
    const data = marked.flatMap((attempt, k) => {
      const { grading: old, gradings } = this.attempts[k];
      if (!isGraded(attempt) || JSON.stringify(attempt.grading) === JSON.stringify(old)) return [];
      const { variantId, report } = attempt.grading;
      return {
        ...cause,
        submissionId: attempt.id,
        number: gradings + 1,
        variantId,
        report: report as unknown as Prisma.InputJsonObject,
        points: report.points,
        parts: partResultsOf(presentReport(report, { level: 'full', language: 'en' })),
      };
    });
    if (data.length > 0) await this.prisma.grading.createMany({ data });

    const { id: standingId, setProblemId, reviewed } = this.standing;
    const tasks = tasksOf(marked).map((task) => ({ ...task, standingId, setProblemId }));
    if (reviewed) await this.prisma.reviewTask.deleteMany({ where: { standingId } });
    else if (tasks.length + marks.length > 0) {
      await this.prisma
        .$executeRaw`UPDATE standings SET reviewed = true WHERE id = ${standingId}::uuid`;
    }
    if (tasks.length > 0) await this.prisma.reviewTask.createMany({ data: tasks });
    return data.map(({ submissionId }) => submissionId);
  }
}
