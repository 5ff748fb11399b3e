import { Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, DiscoveryModule } from '@nestjs/core';
import { AccountsModule } from '../accounts/accounts.module';
import { AccessGuard } from './access.guard';
import { FailureFilter } from './failure.filter';
import { RoutesService } from './routes.service';

@Module({
  imports: [AccountsModule, DiscoveryModule],
  providers: [
    RoutesService,
    { provide: APP_GUARD, useClass: AccessGuard },
    { provide: APP_FILTER, useClass: FailureFilter },
  ],
  exports: [RoutesService],
})
export class HttpModule {}
