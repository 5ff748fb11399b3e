import { Module } from '@nestjs/common';
import { ProblemsModule } from '../problems/problems.module';
import { LanguagesModule } from '../programs/languages.module';
import { SetsModule } from '../sets/sets.module';
import { SubmissionsController } from './submissions.controller';
import { SubmissionsService } from './submissions.service';

@Module({
  imports: [LanguagesModule, ProblemsModule, SetsModule],
  controllers: [SubmissionsController],
  providers: [SubmissionsService],
})
export class SubmissionsModule {}
