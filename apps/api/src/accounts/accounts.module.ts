import { Module } from '@nestjs/common';
import { AccountsController } from './accounts.controller';
import { AccountsService } from './accounts.service';
import { CredentialsService } from './credentials.service';
import { SetupService } from './setup.service';
import { ThrottleService } from './throttle.service';
import { TokensController } from './tokens.controller';

@Module({
  controllers: [AccountsController, TokensController],
  providers: [AccountsService, CredentialsService, SetupService, ThrottleService],
  exports: [AccountsService, CredentialsService, ThrottleService],
})
export class AccountsModule {}
