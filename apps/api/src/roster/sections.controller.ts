import { sectionRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { SectionsService } from './sections.service';

@Controller()
export class SectionsController {
  constructor(private readonly sections: SectionsService) {}

  @Handles(routes.list)
  list(call: Call<typeof routes.list>): Reply<typeof routes.list> {
    return this.sections.list(call);
  }

  @Handles(routes.create)
  create(call: Call<typeof routes.create>): Reply<typeof routes.create> {
    return this.sections.create(call);
  }

  @Handles(routes.rename)
  rename(call: Call<typeof routes.rename>): Reply<typeof routes.rename> {
    return this.sections.rename(call);
  }

  @Handles(routes.remove)
  remove(call: Call<typeof routes.remove>): Reply<typeof routes.remove> {
    return this.sections.remove(call);
  }
}
