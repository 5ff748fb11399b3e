import { programLanguageSchema, systemRoutes as routes } from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Controller } from '@nestjs/common';
import type { Reply } from '../http/call';
import { Handles } from '../http/handles';

@Controller()
export class SystemController {
  constructor(private readonly database: Database) {}

  /** The queue is left out on purpose: submissions are accepted without it. */
  @Handles(routes.health)
  async health(): Reply<typeof routes.health> {
    await this.database.rows`SELECT 1`;
    return { status: 'ok' };
  }

  @Handles(routes.languages)
  async languages(): Reply<typeof routes.languages> {
    const served = await this.database.rows<{ queue: string }>`
      SELECT unnest(queues) AS queue FROM workers WHERE "expiresAt" > now()`;
    const { options } = programLanguageSchema;
    return { items: options.filter((language) => served.some(({ queue }) => queue === language)) };
  }
}
