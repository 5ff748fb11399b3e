import { systemRoutes as routes } from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Controller } from '@nestjs/common';
import type { Reply } from '../http/call';
import { Handles } from '../http/handles';
import { LanguagesService } from '../programs/languages.service';

@Controller()
export class SystemController {
  constructor(
    private readonly database: Database,
    private readonly offers: LanguagesService,
  ) {}

  /** The queue is left out on purpose: submissions are accepted without it. */
  @Handles(routes.health)
  async health(): Reply<typeof routes.health> {
    await this.database.rows`SELECT 1`;
    return { status: 'ok' };
  }

  @Handles(routes.languages)
  async languages(): Reply<typeof routes.languages> {
    return { items: await this.offers.offered() };
  }
}
