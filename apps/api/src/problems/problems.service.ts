import type { AssignedProblem, Preview, problemRoutes } from '@cotes/contracts';
import { presentView, readAnswers } from '@cotes/grading';
import { markOf } from '@cotes/review';
import { Injectable } from '@nestjs/common';
import type { Call } from '../http/call';
import { LanguagesService } from '../programs/languages.service';
import { AssignmentsService } from '../sets/assignments.service';
import { creditOf, isClosed } from '../sets/policy';
import { VariantsService } from './variants.service';

@Injectable()
export class ProblemsService {
  constructor(
    private readonly assignments: AssignmentsService,
    private readonly variants: VariantsService,
    private readonly languages: LanguagesService,
  ) {}

  async read(call: Call<typeof problemRoutes.read>): Promise<AssignedProblem> {
    const assignment = await this.assignments.find(call.caller, call.params, call.receivedAt);
    const { view, variantId } = await this.variants.assign(assignment);
    const { attemptLimit, dueAt, closesAt, standing, feedback, solutionOpen } = assignment;
    const attemptsUsed = standing?.attempts ?? 0;
    return {
      ...(await this.languages.addTo(presentView(view, call.language))),
      variantId,
      closed: isClosed(assignment, call.receivedAt),
      credit: creditOf(assignment, call.receivedAt),
      feedback,
      solutionOpen,
      practice: assignment.variantMode === 'practice',
      attemptsUsed,
      attemptsLeft: attemptLimit === null ? null : Math.max(0, attemptLimit - attemptsUsed),
      dueAt: dueAt?.toISOString() ?? null,
      closesAt: closesAt?.toISOString() ?? null,
      points: standing?.points ? markOf(standing.points, standing.credit!).toNumber() : null,
    };
  }

  async preview(call: Call<typeof problemRoutes.preview>): Promise<Preview> {
    const assignment = await this.assignments.find(call.caller, call.params, call.receivedAt);
    const { view } = await this.variants.assign(assignment, call.body.variantId);
    return readAnswers(view, call.body.answers, call.language);
  }
}
