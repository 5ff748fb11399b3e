import { insightRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { QueueHealthService } from './queue-health.service';
import { ScoresService } from './scores.service';
import { StuckService } from './stuck.service';
import { WrongAnswersService } from './wrong-answers.service';

@Controller()
export class InsightController {
  constructor(
    private readonly scores: ScoresService,
    private readonly wrongAnswers: WrongAnswersService,
    private readonly stuckStudents: StuckService,
    private readonly queueHealth: QueueHealthService,
  ) {}

  @Handles(routes.overview)
  overview(call: Call<typeof routes.overview>): Reply<typeof routes.overview> {
    return this.scores.overview(call);
  }

  @Handles(routes.set)
  set(call: Call<typeof routes.set>): Reply<typeof routes.set> {
    return this.scores.ofSet(call);
  }

  @Handles(routes.diagnoses)
  diagnoses(call: Call<typeof routes.diagnoses>): Reply<typeof routes.diagnoses> {
    return this.wrongAnswers.diagnoses(call);
  }

  @Handles(routes.unexplained)
  unexplained(call: Call<typeof routes.unexplained>): Reply<typeof routes.unexplained> {
    return this.wrongAnswers.unexplained(call);
  }

  @Handles(routes.stuck)
  stuck(call: Call<typeof routes.stuck>): Reply<typeof routes.stuck> {
    return this.stuckStudents.list(call);
  }

  @Handles(routes.queue)
  queue({ caller }: Call<typeof routes.queue>): Reply<typeof routes.queue> {
    return this.queueHealth.read(caller.courseId);
  }
}
