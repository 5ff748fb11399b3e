import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { ProblemsModule } from '../problems/problems.module';
import { SetsModule } from '../sets/sets.module';
import { ExampleRunsService } from './example-runs.service';
import { LanguagesModule } from './languages.module';
import { ProgramsController } from './programs.controller';

@Module({
  imports: [AccountsModule, LanguagesModule, ProblemsModule, SetsModule],
  controllers: [ProgramsController],
  providers: [ExampleRunsService],
})
export class ProgramsModule {}
