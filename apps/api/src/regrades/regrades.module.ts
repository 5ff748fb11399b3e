import { Module } from '@nestjs/common';
import { ProgressService } from './progress.service';
import { RegradesController } from './regrades.controller';
import { RegradesService } from './regrades.service';

@Module({ controllers: [RegradesController], providers: [ProgressService, RegradesService] })
export class RegradesModule {}
