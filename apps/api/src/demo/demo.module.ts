import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { CoursesModule } from '../courses/courses.module';
import { SetsModule } from '../sets/sets.module';
import { DemoAccountsService } from './demo-accounts.service';
import { DemoService } from './demo.service';

@Module({
  imports: [AccountsModule, CoursesModule, SetsModule],
  providers: [DemoAccountsService, DemoService],
})
export class DemoModule {}
