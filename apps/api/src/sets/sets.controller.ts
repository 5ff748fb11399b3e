import { setRoutes as routes } from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Controller } from '@nestjs/common';
import { changeCourse } from '../courses/change';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { SetEditingService } from './set-editing.service';
import { SetsService } from './sets.service';

@Controller()
export class SetsController {
  constructor(
    private readonly database: Database,
    private readonly sets: SetsService,
    private readonly editing: SetEditingService,
  ) {}

  @Handles(routes.list)
  list(call: Call<typeof routes.list>): Reply<typeof routes.list> {
    return this.sets.list(call);
  }

  @Handles(routes.read)
  read(call: Call<typeof routes.read>): Reply<typeof routes.read> {
    return this.sets.read(call, call.params.set);
  }

  @Handles(routes.create)
  async create(call: Call<typeof routes.create>): Reply<typeof routes.create> {
    const { slug, ...settings } = call.body;
    await changeCourse(this.database, call.caller, (change) =>
      this.editing.create(change, slug, settings),
    );
    return this.sets.read(call, slug);
  }

  @Handles(routes.update)
  async update(call: Call<typeof routes.update>): Reply<typeof routes.update> {
    const { caller, params, body } = call;
    await changeCourse(this.database, caller, (change) =>
      this.editing.update(change, params.set, body),
    );
    return this.sets.read(call, params.set);
  }

  @Handles(routes.remove)
  remove({ caller, params }: Call<typeof routes.remove>): Promise<void> {
    return changeCourse(this.database, caller, (change) => this.editing.remove(change, params.set));
  }

  @Handles(routes.useVersion)
  async useVersion(call: Call<typeof routes.useVersion>): Reply<typeof routes.useVersion> {
    const { caller, params, body } = call;
    await changeCourse(this.database, caller, (change) =>
      this.editing.useVersion(change, params, body.version),
    );
    return this.sets.read(call, params.set);
  }
}
