import { Module } from '@nestjs/common';
import { GradebookModule } from '../gradebook/gradebook.module';
import { InsightController } from './insight.controller';
import { PartsService } from './parts.service';
import { QueueHealthService } from './queue-health.service';
import { ReportsService } from './reports.service';
import { ScoresService } from './scores.service';
import { StuckService } from './stuck.service';
import { WrongAnswersService } from './wrong-answers.service';

@Module({
  imports: [GradebookModule],
  controllers: [InsightController],
  providers: [
    PartsService,
    QueueHealthService,
    ReportsService,
    ScoresService,
    StuckService,
    WrongAnswersService,
  ],
})
export class InsightModule {}
