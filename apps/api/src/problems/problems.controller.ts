import { problemRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { ProblemsService } from './problems.service';

@Controller()
export class ProblemsController {
  constructor(private readonly problems: ProblemsService) {}

  @Handles(routes.read)
  read(call: Call<typeof routes.read>): Reply<typeof routes.read> {
    return this.problems.read(call);
  }

  @Handles(routes.preview)
  preview(call: Call<typeof routes.preview>): Reply<typeof routes.preview> {
    return this.problems.preview(call);
  }
}
