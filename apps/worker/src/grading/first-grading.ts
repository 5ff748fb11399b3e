import type { FullReport } from '@cotes/grading';
import { Ledger } from '@cotes/review';
import type { Database } from '@cotes/storage';
import type { Graded } from './grader.thread';

type FirstGrading = Graded & { id: string; variantId: string };

/** A first grading has the number 1, so a job that is delivered twice writes it once. */
export async function storeFirstGradings(
  database: Database,
  gradings: FirstGrading[],
): Promise<void> {
  const rows = gradings.map(({ id, variantId, report, points, parts }) => ({
    id,
    variantId,
    report,
    points,
    parts,
  }));
  // One statement does where no person is involved. Its locks make it wait for a marker at work, and
  // come in the order that every writer keeps: all the submissions, and then their standings.
  const stored = await database.rows<{ id: string }>`
    WITH submitted AS MATERIALIZED (
      SELECT id, "standingId" FROM submissions WHERE id = ANY (${rows.map(({ id }) => id)})
      ORDER BY "standingId", number FOR NO KEY UPDATE),
    standing AS MATERIALIZED (
      SELECT id, reviewed FROM standings WHERE id = ANY (ARRAY(SELECT "standingId" FROM submitted))
      ORDER BY id FOR NO KEY UPDATE)
    INSERT INTO gradings ("submissionId", number, kind, "variantId", report, points, parts)
    SELECT given.id, 1, 'automatic', "variantId", report::json, points, parts::jsonb
    FROM json_to_recordset(${JSON.stringify(rows)})
      AS given (id uuid, "variantId" uuid, report text, points text, parts text)
    JOIN submitted USING (id) JOIN standing ON standing.id = "standingId"
    WHERE NOT reviewed AND NOT parts::jsonb @> '[{"status": "pending"}]'
    ON CONFLICT DO NOTHING RETURNING "submissionId" AS id`;
  const rest = gradings.filter((grading) => !stored.some(({ id }) => id === grading.id));
  await Promise.all(rest.map((grading) => storeInLedger(database, grading)));
}

async function storeInLedger(
  database: Database,
  { id, variantId, report }: FirstGrading,
): Promise<void> {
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
