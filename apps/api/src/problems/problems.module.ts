import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { LanguagesModule } from '../programs/languages.module';
import { SetsModule } from '../sets/sets.module';
import { AuthoringService } from './authoring.service';
import { ProblemsController } from './problems.controller';
import { ProblemsService } from './problems.service';
import { VariantsService } from './variants.service';
import { WorkController } from './work.controller';
import { WorkService } from './work.service';

@Module({
  imports: [AccountsModule, LanguagesModule, SetsModule],
  controllers: [ProblemsController, WorkController],
  providers: [AuthoringService, ProblemsService, VariantsService, WorkService],
  exports: [AuthoringService, VariantsService],
})
export class ProblemsModule {}
