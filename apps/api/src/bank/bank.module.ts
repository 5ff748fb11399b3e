import { Module } from '@nestjs/common';
import { ProblemsModule } from '../problems/problems.module';
import { BankController } from './bank.controller';
import { BankService } from './bank.service';
import { EditorController } from './editor.controller';
import { EditorService } from './editor.service';
import { PublishingService } from './publishing.service';

@Module({
  imports: [ProblemsModule],
  controllers: [BankController, EditorController],
  providers: [BankService, EditorService, PublishingService],
  exports: [PublishingService],
})
export class BankModule {}
