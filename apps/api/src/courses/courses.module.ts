import { Module } from '@nestjs/common';
import { BankModule } from '../bank/bank.module';
import { ProblemsModule } from '../problems/problems.module';
import { SetsModule } from '../sets/sets.module';
import { CoursesController } from './courses.controller';
import { CoursesService } from './courses.service';
import { FilesController } from './files.controller';
import { FilesService } from './files.service';
import { ShippedService } from './shipped.service';

@Module({
  imports: [BankModule, ProblemsModule, SetsModule],
  controllers: [CoursesController, FilesController],
  providers: [CoursesService, FilesService, ShippedService],
  exports: [ShippedService],
})
export class CoursesModule {}
