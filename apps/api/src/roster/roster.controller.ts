import { rosterRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { RosterService } from './roster.service';

@Controller()
export class RosterController {
  constructor(private readonly roster: RosterService) {}

  @Handles(routes.list)
  list(call: Call<typeof routes.list>): Reply<typeof routes.list> {
    return this.roster.list(call);
  }

  @Handles(routes.add)
  add(call: Call<typeof routes.add>): Reply<typeof routes.add> {
    return this.roster.add(call);
  }

  @Handles(routes.update)
  update(call: Call<typeof routes.update>): Reply<typeof routes.update> {
    return this.roster.update(call);
  }

  @Handles(routes.remove)
  remove(call: Call<typeof routes.remove>): Reply<typeof routes.remove> {
    return this.roster.remove(call);
  }

  @Handles(routes.import)
  import(call: Call<typeof routes.import>): Reply<typeof routes.import> {
    return this.roster.import(call);
  }
}
