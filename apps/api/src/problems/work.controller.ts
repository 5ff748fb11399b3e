import { workRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { WorkService } from './work.service';

@Controller()
export class WorkController {
  constructor(private readonly work: WorkService) {}

  @Handles(routes.attempts)
  attempts(call: Call<typeof routes.attempts>): Reply<typeof routes.attempts> {
    return this.work.attempts(call);
  }

  @Handles(routes.draft)
  draft(call: Call<typeof routes.draft>): Reply<typeof routes.draft> {
    return this.work.draft(call);
  }

  @Handles(routes.saveDraft)
  saveDraft(call: Call<typeof routes.saveDraft>): Reply<typeof routes.saveDraft> {
    return this.work.saveDraft(call);
  }

  @Handles(routes.solution)
  solution(call: Call<typeof routes.solution>): Reply<typeof routes.solution> {
    return this.work.solution(call);
  }

  @Handles(routes.freshVariant)
  freshVariant(call: Call<typeof routes.freshVariant>): Reply<typeof routes.freshVariant> {
    return this.work.freshVariant(call);
  }
}
