import { courseRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { CoursesService } from './courses.service';

@Controller()
export class CoursesController {
  constructor(private readonly courses: CoursesService) {}

  @Handles(routes.list)
  list(call: Call<typeof routes.list>): Reply<typeof routes.list> {
    return this.courses.list(call);
  }

  @Handles(routes.create)
  create(call: Call<typeof routes.create>): Reply<typeof routes.create> {
    return this.courses.create(call);
  }

  @Handles(routes.read)
  read(call: Call<typeof routes.read>): Reply<typeof routes.read> {
    return this.courses.read(call);
  }

  @Handles(routes.update)
  update(call: Call<typeof routes.update>): Reply<typeof routes.update> {
    return this.courses.update(call);
  }
}
