import { programRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { ExampleRunsService } from './example-runs.service';

@Controller()
export class ProgramsController {
  constructor(private readonly runs: ExampleRunsService) {}

  @Handles(routes.tryOut)
  tryOut(call: Call<typeof routes.tryOut>): Reply<typeof routes.tryOut> {
    return this.runs.run(call);
  }
}
