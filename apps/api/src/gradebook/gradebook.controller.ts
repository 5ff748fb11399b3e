import { gradebookRoutes as routes } from '@cotes/contracts';
import { Controller, StreamableFile } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { GradebookService } from './gradebook.service';

@Controller()
export class GradebookController {
  constructor(private readonly gradebook: GradebookService) {}

  @Handles(routes.csv)
  async csv({ caller, params }: Call<typeof routes.csv>): Reply<typeof routes.csv> {
    return new StreamableFile(await this.gradebook.csv(caller.courseId), {
      type: 'text/csv; charset=utf-8',
      disposition: `attachment; filename="${params.course}-gradebook.csv"`,
    });
  }
}
