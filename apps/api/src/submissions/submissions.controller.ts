import { submissionRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { SubmissionsService } from './submissions.service';

@Controller()
export class SubmissionsController {
  constructor(private readonly submissions: SubmissionsService) {}

  @Handles(routes.create)
  create(call: Call<typeof routes.create>): Reply<typeof routes.create> {
    return this.submissions.create(call);
  }

  @Handles(routes.read)
  read(call: Call<typeof routes.read>): Reply<typeof routes.read> {
    return this.submissions.read(call);
  }
}
