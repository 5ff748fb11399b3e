import { fileRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { FilesService } from './files.service';

@Controller()
export class FilesController {
  constructor(private readonly files: FilesService) {}

  @Handles(routes.list)
  list(call: Call<typeof routes.list>): Reply<typeof routes.list> {
    return this.files.list(call);
  }

  @Handles(routes.save)
  save(call: Call<typeof routes.save>): Reply<typeof routes.save> {
    return this.files.save(call);
  }
}
