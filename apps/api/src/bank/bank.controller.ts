import { bankRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { BankService } from './bank.service';

@Controller()
export class BankController {
  constructor(private readonly bank: BankService) {}

  @Handles(routes.list)
  list(call: Call<typeof routes.list>): Reply<typeof routes.list> {
    return this.bank.list(call);
  }

  @Handles(routes.read)
  read(call: Call<typeof routes.read>): Reply<typeof routes.read> {
    return this.bank.read(call);
  }

  @Handles(routes.publish)
  publish(call: Call<typeof routes.publish>): Reply<typeof routes.publish> {
    return this.bank.publish(call);
  }

  @Handles(routes.update)
  update(call: Call<typeof routes.update>): Reply<typeof routes.update> {
    return this.bank.update(call);
  }

  @Handles(routes.versions)
  versions(call: Call<typeof routes.versions>): Reply<typeof routes.versions> {
    return this.bank.versions(call);
  }

  @Handles(routes.version)
  version(call: Call<typeof routes.version>): Reply<typeof routes.version> {
    return this.bank.version(call);
  }
}
