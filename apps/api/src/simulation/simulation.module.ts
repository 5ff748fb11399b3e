import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { ClassService } from './class.service';
import { SimulationService } from './simulation.service';

@Module({ imports: [AccountsModule], providers: [ClassService, SimulationService] })
export class SimulationModule {}
