import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { DemoAccountsService } from './demo-accounts.service';
import { DemoService } from './demo.service';

@Module({ imports: [AccountsModule], providers: [DemoAccountsService, DemoService] })
export class DemoModule {}
