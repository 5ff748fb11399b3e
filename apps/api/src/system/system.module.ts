import { Module } from '@nestjs/common';
import { HttpModule } from '../http/http.module';
import { DocsController } from './docs.controller';
import { SystemController } from './system.controller';

@Module({ imports: [HttpModule], controllers: [DocsController, SystemController] })
export class SystemModule {}
