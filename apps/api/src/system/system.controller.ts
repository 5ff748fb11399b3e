import { systemRoutes as routes } from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Controller, StreamableFile } from '@nestjs/common';
import type { Reply } from '../http/call';
import { Handles } from '../http/handles';
import { LanguagesService } from '../programs/languages.service';
import { MetricsService } from './metrics.service';

@Controller()
export class SystemController {
  constructor(
    private readonly database: Database,
    private readonly offers: LanguagesService,
    private readonly measures: MetricsService,
  ) {}

  /** The queue is left out on purpose: submissions are accepted without it. */
  @Handles(routes.health)
  async health(): Reply<typeof routes.health> {
    await this.database.rows`SELECT 1`;
    return { status: 'ok' };
  }

  @Handles(routes.metrics)
  async metrics(): Reply<typeof routes.metrics> {
    const type = 'text/plain; version=0.0.4; charset=utf-8';
    return new StreamableFile(Buffer.from(await this.measures.read()), { type });
  }

  @Handles(routes.languages)
  async languages(): Reply<typeof routes.languages> {
    return { items: await this.offers.offered() };
  }
}
