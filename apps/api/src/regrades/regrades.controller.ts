import { regradeRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { ProgressService } from './progress.service';
import { RegradesService } from './regrades.service';

@Controller()
export class RegradesController {
  constructor(
    private readonly progress: ProgressService,
    private readonly regrades: RegradesService,
  ) {}

  @Handles(routes.start)
  async start(call: Call<typeof routes.start>): Reply<typeof routes.start> {
    return this.progress.find(call.caller.courseId, await this.regrades.start(call));
  }

  @Handles(routes.list)
  list(call: Call<typeof routes.list>): Reply<typeof routes.list> {
    return this.progress.list(call);
  }

  @Handles(routes.read)
  read(call: Call<typeof routes.read>): Reply<typeof routes.read> {
    return this.progress.find(call.caller.courseId, call.params.id);
  }

  @Handles(routes.changes)
  changes(call: Call<typeof routes.changes>): Reply<typeof routes.changes> {
    return this.progress.changes(call);
  }

  @Handles(routes.apply)
  async apply(call: Call<typeof routes.apply>): Reply<typeof routes.apply> {
    await this.regrades.apply(call);
    return this.progress.find(call.caller.courseId, call.params.id);
  }

  @Handles(routes.discard)
  async discard(call: Call<typeof routes.discard>): Reply<typeof routes.discard> {
    await this.regrades.discard(call);
    return this.progress.find(call.caller.courseId, call.params.id);
  }
}
