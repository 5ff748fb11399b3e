import { accountRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { AccountsService } from './accounts.service';
import { CredentialsService } from './credentials.service';
import { SetupService } from './setup.service';

@Controller()
export class AccountsController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly credentials: CredentialsService,
    private readonly setup: SetupService,
  ) {}

  @Handles(routes.setUp)
  async setUp({ body, reply }: Call<typeof routes.setUp>): Reply<typeof routes.setUp> {
    const id = await this.setup.createAdministrator(body);
    return this.accounts.read(id, await this.credentials.startSession(id, reply));
  }

  @Handles(routes.signIn)
  async signIn({ body, reply }: Call<typeof routes.signIn>): Reply<typeof routes.signIn> {
    const id = await this.accounts.authenticate(body.email, body.password, reply.request.ip);
    return this.accounts.read(id, await this.credentials.startSession(id, reply));
  }

  @Handles(routes.signOut)
  signOut({ caller, reply }: Call<typeof routes.signOut>): Promise<void> {
    return this.credentials.endSession(caller, reply);
  }

  @Handles(routes.read)
  read({ caller }: Call<typeof routes.read>): Reply<typeof routes.read> {
    return this.accounts.read(caller.id, caller.csrfToken);
  }

  @Handles(routes.update)
  update({ caller, body }: Call<typeof routes.update>): Reply<typeof routes.update> {
    return this.accounts.update(caller, body);
  }

  @Handles(routes.changePassword)
  changePassword({ caller, body, reply }: Call<typeof routes.changePassword>): Promise<void> {
    return this.accounts.changePassword(caller, body.current, body.password, reply.request.ip);
  }
}
