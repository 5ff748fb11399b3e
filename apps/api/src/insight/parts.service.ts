import type { KeyWarning, Language, PartStatistics } from '@cotes/contracts';
import type { VariantView } from '@cotes/grading';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { OutlinedProblem } from '../gradebook/outline.service';
import { type CohortCall, cohortOf, workOn } from './cohort';
import { discriminationsOf, distributionOf, type Item, meanOf, SLACK } from './statistics';
import { agreementNeeded, type Evidence, warningOf } from './warnings';

export interface SetPart extends Pick<VariantView['parts'][number], 'id' | 'type' | 'maxPoints'> {
  problem: OutlinedProblem;
}

/** Each array has an entry for every student with a marked answer. */
interface Answered extends Item {
  bestShares: number[];
  answers: number;
  solved: number;
}

export interface ItemAnalysis {
  parts: { problem: OutlinedProblem; statistics: PartStatistics }[];
  warnings: KeyWarning[];
}

const NOBODY: Answered = { students: [], firstShares: [], bestShares: [], answers: 0, solved: 0 };

/** Proofs and programs are not answers that students could be said to share. */
export function isTyped({ type }: SetPart): boolean {
  return type !== 'written' && type !== 'code';
}

/** Item statistics, and the warnings that follow from them. */
@Injectable()
export class PartsService {
  constructor(private readonly database: Database) {}

  /** Any stored variant lists a problem's parts, which saves parsing its file. */
  async list(problems: OutlinedProblem[]): Promise<SetPart[]> {
    const views = await this.database.rows<{ id: string; view: VariantView | null }>`
      SELECT id, coalesce(
        (SELECT view FROM variants WHERE "versionId" = set_problems."versionId" LIMIT 1),
        (SELECT view FROM variants WHERE id =
          (SELECT "variantId" FROM standings WHERE "setProblemId" = set_problems.id LIMIT 1))) AS view
      FROM set_problems WHERE id = ANY (${problems.map(({ id }) => id)})`;
    const partsById = new Map(views.map(({ id, view }) => [id, view?.parts]));
    return problems.flatMap((problem) =>
      (partsById.get(problem.id) ?? []).map(({ id, type, maxPoints }) => ({
        id,
        type,
        maxPoints,
        problem,
      })),
    );
  }

  async analyse(
    problems: OutlinedProblem[],
    call: CohortCall & { language: Language },
  ): Promise<ItemAnalysis> {
    const [parts, answered] = await Promise.all([
      this.list(problems),
      this.answered(problems, call),
    ]);
    const items = parts.map(({ problem, id }) => answered.get(`${problem.id} ${id}`) ?? NOBODY);
    const discriminations = discriminationsOf(items);
    const analysis: ItemAnalysis = { parts: [], warnings: [] };
    for (const [i, part] of parts.entries()) {
      const { id, maxPoints, problem } = part;
      const { students, firstShares, bestShares, answers, solved } = items[i];
      const discrimination = discriminations[i];
      const statistics = {
        id,
        maxPoints,
        solved,
        meanAttempts: answers > 0 ? answers / students.length : null,
        difficulty: meanOf(firstShares.map((share) => 1 - share)),
        discrimination: discrimination.value,
        scores: distributionOf(
          bestShares.map((share) => share * maxPoints),
          maxPoints,
        ),
      };
      analysis.parts.push({ problem, statistics });

      if (part.type === 'written') continue;
      const rightAtFirst = firstShares.filter((share) => share > 1 - SLACK).length;
      const evidence: Evidence = {
        students: students.length,
        rightAtFirst,
        solved,
        discrimination,
      };
      if (isTyped(part) && agreementNeeded(evidence) <= students.length - rightAtFirst) {
        evidence.agreed = await this.commonestWrong(part, call);
      }
      const warning = warningOf(evidence, call.language);
      if (warning) analysis.warnings.push({ problem: problem.slug, part: id, ...warning });
    }
    return analysis;
  }

  private async answered(
    problems: OutlinedProblem[],
    call: CohortCall,
  ): Promise<Map<string, Answered>> {
    // One problem at a time fits a hash table in memory, where a whole set would be sorted on disk.
    // For the same reason the first share travels as the fraction of the least attempt number.
    const rows = await this.database.prisma.$queryRaw<{ key: string; answered: Answered }[]>`
      SELECT wanted.id || ' ' || "partId" AS key, answered
      FROM unnest(${problems.map(({ id }) => id)}::uuid[]) wanted (id), LATERAL (
        SELECT "partId", json_build_object(
          'students', array_agg("userId"), 'firstShares', array_agg(2 * (first - floor(first))),
          'bestShares', array_agg(best), 'answers', sum(answers),
          'solved', count(*) FILTER (WHERE solved)) AS answered
        FROM (
          SELECT "partId", "userId", min(attempt + share / 2) AS first, max(share) AS best,
            count(*)::int AS answers, bool_or(status = 'correct') AS solved
          FROM part_results, LATERAL (
            SELECT coalesce(score / nullif("maxScore", 0), (status = 'correct')::int) AS share) earned
          WHERE "setProblemId" = wanted.id AND status NOT IN ('unanswered', 'pending')
          GROUP BY "partId", "userId") by_student
        WHERE "userId" IN (${cohortOf(call)}) GROUP BY "partId") by_part`;
    return new Map(rows.map(({ key, answered }) => [key, answered]));
  }

  /** Diagnosed answers count too: under a key of the wrong sign, the right one is diagnosed. */
  private async commonestWrong(
    { problem, id }: SetPart,
    call: CohortCall,
  ): Promise<Evidence['agreed']> {
    const [commonest] = await this.database.prisma.$queryRaw<Evidence['agreed'][]>`
      SELECT min("readAs" COLLATE "C") AS answer, count(DISTINCT "userId")::int AS students
      FROM part_results
      WHERE ${workOn([problem], call)} AND "partId" = ${id}
        AND status IN ('incorrect', 'partial') AND gist IS NOT NULL
      GROUP BY gist COLLATE "C" ORDER BY students DESC, answer LIMIT 1`;
    return commonest;
  }
}
