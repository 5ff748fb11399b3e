import type { FullReport } from '@cotes/grading';
import { Ledger } from '@cotes/review';
import type { Database } from '@cotes/storage';
import type { Graded } from './grader.thread';

/** The first grading has the number 1, so a job that is delivered twice writes it once. */
export async function storeFirstGrading(
  database: Database,
  id: string,
  variantId: string,
  { report, points, parts }: Graded,
): Promise<void> {
  // One statement does where no person is involved. Its locks make it wait for a marker at work.
  const stored = await database.rows`
    INSERT INTO gradings ("submissionId", number, kind, "variantId", report, points, parts)
    SELECT submissions.id, 1, 'automatic', ${variantId}, ${report}, ${points}, ${parts}
    FROM submissions JOIN standings ON standings.id = "standingId"
    WHERE submissions.id = ${id} AND NOT reviewed
      AND NOT ${parts}::jsonb @> '[{"status": "pending"}]'
    FOR NO KEY UPDATE OF submissions, standings
    ON CONFLICT DO NOTHING RETURNING id`;
  if (stored.length > 0) return;

  const [{ standingId }] = await database.rows<{ standingId: string }>`
    SELECT "standingId" FROM submissions WHERE id = ${id}`;
  const grading = { variantId, report: JSON.parse(report) as FullReport };
  await database.prisma.$transaction(async (prisma) => {
    const ledger = await Ledger.lock(prisma, standingId);
    const attempts = ledger.attempts.map((attempt) =>
      attempt.id === id && !attempt.grading ? { ...attempt, grading } : attempt,
    );
    await ledger.write(attempts, { kind: 'automatic' });
  });
}
