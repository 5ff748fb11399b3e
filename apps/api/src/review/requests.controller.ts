import { regradeRequestRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { RequestsService } from './requests.service';

@Controller()
export class RegradeRequestsController {
  constructor(private readonly requests: RequestsService) {}

  @Handles(routes.create)
  create(call: Call<typeof routes.create>): Reply<typeof routes.create> {
    return this.requests.create(call);
  }

  @Handles(routes.list)
  list(call: Call<typeof routes.list>): Reply<typeof routes.list> {
    return this.requests.list(call);
  }

  @Handles(routes.resolve)
  resolve(call: Call<typeof routes.resolve>): Reply<typeof routes.resolve> {
    return this.requests.resolve(call);
  }
}
