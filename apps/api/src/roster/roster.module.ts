import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { LinksController } from './links.controller';
import { LinksService } from './links.service';
import { RosterController } from './roster.controller';
import { RosterService } from './roster.service';
import { SectionsController } from './sections.controller';
import { SectionsService } from './sections.service';

@Module({
  imports: [AccountsModule],
  controllers: [LinksController, RosterController, SectionsController],
  providers: [LinksService, RosterService, SectionsService],
})
export class RosterModule {}
