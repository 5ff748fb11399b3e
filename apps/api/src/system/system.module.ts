import { Module } from '@nestjs/common';
import { HttpModule } from '../http/http.module';
import { LanguagesModule } from '../programs/languages.module';
import { DocsController } from './docs.controller';
import { MetricsService } from './metrics.service';
import { SystemController } from './system.controller';

@Module({
  imports: [HttpModule, LanguagesModule],
  controllers: [DocsController, SystemController],
  providers: [MetricsService],
})
export class SystemModule {}
