import { Module } from '@nestjs/common';
import { SetsModule } from '../sets/sets.module';
import { AuthoringService } from './authoring.service';
import { ProblemsController } from './problems.controller';
import { ProblemsService } from './problems.service';
import { VariantsService } from './variants.service';

@Module({
  imports: [SetsModule],
  controllers: [ProblemsController],
  providers: [AuthoringService, ProblemsService, VariantsService],
  exports: [VariantsService],
})
export class ProblemsModule {}
