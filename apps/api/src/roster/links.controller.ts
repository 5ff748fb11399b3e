import { linkRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { LinksService } from './links.service';

@Controller()
export class LinksController {
  constructor(private readonly links: LinksService) {}

  @Handles(routes.forMember)
  forMember(call: Call<typeof routes.forMember>): Reply<typeof routes.forMember> {
    return this.links.forMember(call);
  }

  @Handles(routes.invite)
  invite(call: Call<typeof routes.invite>): Reply<typeof routes.invite> {
    return this.links.invite(call);
  }

  @Handles(routes.users)
  users(call: Call<typeof routes.users>): Reply<typeof routes.users> {
    return this.links.users(call);
  }

  @Handles(routes.forUser)
  forUser(call: Call<typeof routes.forUser>): Reply<typeof routes.forUser> {
    return this.links.forUser(call);
  }

  @Handles(routes.inspect)
  inspect(call: Call<typeof routes.inspect>): Reply<typeof routes.inspect> {
    return this.links.inspect(call);
  }

  @Handles(routes.accept)
  accept(call: Call<typeof routes.accept>): Reply<typeof routes.accept> {
    return this.links.accept(call);
  }
}
