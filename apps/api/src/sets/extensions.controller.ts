import { extensionRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { ExtensionsService } from './extensions.service';

@Controller()
export class ExtensionsController {
  constructor(private readonly extensions: ExtensionsService) {}

  @Handles(routes.list)
  list(call: Call<typeof routes.list>): Reply<typeof routes.list> {
    return this.extensions.list(call);
  }

  @Handles(routes.grant)
  grant(call: Call<typeof routes.grant>): Reply<typeof routes.grant> {
    return this.extensions.grant(call);
  }

  @Handles(routes.grantMany)
  grantMany(call: Call<typeof routes.grantMany>): Reply<typeof routes.grantMany> {
    return this.extensions.grantMany(call);
  }

  @Handles(routes.revoke)
  revoke(call: Call<typeof routes.revoke>): Reply<typeof routes.revoke> {
    return this.extensions.revoke(call);
  }
}
