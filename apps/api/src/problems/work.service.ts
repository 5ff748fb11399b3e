import {
  type Answers,
  type AssignedProblem,
  localise,
  type LocalText,
  Refusal,
  type workRoutes as routes,
} from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import type { VariantValues } from '@cotes/problems';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { type Limit, ThrottleService } from '../accounts/throttle.service';
import type { Call, Reply } from '../http/call';
import { type Assignment, AssignmentsService } from '../sets/assignments.service';
import { AuthoringService } from './authoring.service';
import { ProblemsService } from './problems.service';
import { VariantsService } from './variants.service';

const FRESH_VARIANTS: Limit = { count: 60, seconds: 600 };

/** One person's own work on a problem: attempts, draft, solution and fresh variants. */
@Injectable()
export class WorkService {
  /** By variant. A whole class asks for the same solution as a set closes. */
  private readonly solutions = new LRUCache<string, { text?: LocalText }>({
    max: 2000,
    ignoreFetchAbort: true,
    fetchMethod: (variantId) => this.renderSolution(variantId),
  });

  constructor(
    private readonly database: Database,
    private readonly assignments: AssignmentsService,
    private readonly variants: VariantsService,
    private readonly problems: ProblemsService,
    private readonly authoring: AuthoringService,
    private readonly throttle: ThrottleService,
  ) {}

  async attempts(call: Call<typeof routes.attempts>): Reply<typeof routes.attempts> {
    const { standing } = await this.assignmentOf(call);
    if (!standing) return { items: [], total: 0 };
    const { status, offset: skip, limit: take } = call.query;
    const where = { standingId: standing.id, status };
    const { submission } = this.database.prisma;
    const found = await submission.findMany({
      where,
      omit: { answers: true },
      include: { standing: { select: { countedId: true } } },
      orderBy: { number: 'desc' },
      skip,
      take,
    });
    const items = found.map((each) => ({
      id: each.id,
      status: each.status,
      number: each.number,
      receivedAt: each.receivedAt.toISOString(),
      points: each.points === null ? null : Rational.parse(each.points).toNumber(),
      credit: each.credit,
      counts: each.id === each.standing.countedId,
      variantId: each.variantId,
    }));
    return { items, total: await submission.count({ where }) };
  }

  async draft(call: Call<typeof routes.draft>): Reply<typeof routes.draft> {
    const { standing } = await this.assignmentOf(call);
    const [draft] = await this.database.rows<{ answers: Answers; savedAt: Date } | undefined>`
      SELECT answers, "savedAt" FROM drafts WHERE "standingId" = ${standing?.id}`;
    return { answers: draft?.answers ?? {}, savedAt: draft?.savedAt.toISOString() ?? null };
  }

  async saveDraft(call: Call<typeof routes.saveDraft>): Reply<typeof routes.saveDraft> {
    const { body, receivedAt } = call;
    const { standingId } = await this.variants.assign(
      await this.assignmentOf(call),
      body.variantId,
    );
    // Of two saves that overtake each other, the one that arrived later stays.
    await this.database.rows`
      INSERT INTO drafts ("standingId", answers, "savedAt")
      VALUES (${standingId}, ${JSON.stringify(body.answers)}, ${receivedAt})
      ON CONFLICT ("standingId") DO UPDATE
      SET answers = excluded.answers, "savedAt" = excluded."savedAt"
      WHERE drafts."savedAt" <= excluded."savedAt"`;
    return { savedAt: receivedAt.toISOString() };
  }

  async solution(call: Call<typeof routes.solution>): Reply<typeof routes.solution> {
    const assignment = await this.assignmentOf(call);
    if (!assignment.solutionOpen) {
      throw new Refusal(403, 'not-released', 'The solution is not open to you yet.');
    }
    const { variantId } = await this.variants.assign(assignment);
    const { text } = await this.solutions.forceFetch(variantId);
    return { solution: text ? localise(text, call.language) : null };
  }

  async freshVariant(call: Call<typeof routes.freshVariant>): Promise<AssignedProblem> {
    const assignment = await this.assignmentOf(call);
    if (assignment.variantMode !== 'practice') {
      throw new Refusal(409, 'not-practice', 'Only a practice set gives fresh variants.');
    }
    await this.throttle.spend(`variant ${call.caller.id}`, FRESH_VARIANTS);
    await this.variants.redraw(assignment);
    return this.problems.read(call);
  }

  private assignmentOf({
    caller,
    params,
    receivedAt,
  }: Call<typeof routes.draft>): Promise<Assignment> {
    return this.assignments.find(caller, params, receivedAt);
  }

  private async renderSolution(variantId: string): Promise<{ text?: LocalText }> {
    const [{ text, values }] = await this.database.rows<{ text: string; values: VariantValues }>`
      SELECT text, "values" FROM variants JOIN problem_versions ON problem_versions.id = "versionId"
      WHERE variants.id = ${variantId}`;
    return { text: await this.authoring.forStudents.run('solution', text, values) };
  }
}
