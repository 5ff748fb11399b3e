import { Module } from '@nestjs/common';
import { GradebookController } from './gradebook.controller';
import { GradebookService } from './gradebook.service';
import { OutlineService } from './outline.service';

@Module({
  controllers: [GradebookController],
  providers: [GradebookService, OutlineService],
  exports: [OutlineService],
})
export class GradebookModule {}
