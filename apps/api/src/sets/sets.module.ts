import { Module } from '@nestjs/common';
import { AssignmentsService } from './assignments.service';
import { ExtensionsController } from './extensions.controller';
import { ExtensionsService } from './extensions.service';
import { LateCreditService } from './late-credit.service';
import { SetEditingService } from './set-editing.service';
import { SetsController } from './sets.controller';
import { SetsService } from './sets.service';

@Module({
  controllers: [ExtensionsController, SetsController],
  providers: [
    AssignmentsService,
    ExtensionsService,
    LateCreditService,
    SetEditingService,
    SetsService,
  ],
  exports: [AssignmentsService, LateCreditService, SetEditingService],
})
export class SetsModule {}
