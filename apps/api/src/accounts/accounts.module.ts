import { Module } from '@nestjs/common';
import { AccountsController } from './accounts.controller';
import { AccountsService } from './accounts.service';
import { CredentialsService } from './credentials.service';
import { RatesService } from './rates.service';
import { SetupService } from './setup.service';
import { ThrottleService } from './throttle.service';
import { TokensController } from './tokens.controller';

@Module({
  controllers: [AccountsController, TokensController],
  providers: [AccountsService, CredentialsService, RatesService, SetupService, ThrottleService],
  exports: [AccountsService, CredentialsService, RatesService, ThrottleService],
})
export class AccountsModule {}
