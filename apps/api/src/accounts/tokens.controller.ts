import { tokenRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { CredentialsService } from './credentials.service';

@Controller()
export class TokensController {
  constructor(private readonly credentials: CredentialsService) {}

  @Handles(routes.list)
  async list({ caller }: Call<typeof routes.list>): Reply<typeof routes.list> {
    return { items: await this.credentials.listTokens(caller.id) };
  }

  @Handles(routes.create)
  create({ caller, body }: Call<typeof routes.create>): Reply<typeof routes.create> {
    return this.credentials.createToken(caller.id, body.name, body.expiresAt);
  }

  @Handles(routes.revoke)
  revoke({ caller, params }: Call<typeof routes.revoke>): Promise<void> {
    return this.credentials.revokeToken(caller.id, params.id);
  }
}
