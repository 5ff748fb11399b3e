import { Database, Queues } from '@cotes/storage';
import { type DynamicModule, Module } from '@nestjs/common';
import { AccountsModule } from './accounts/accounts.module';
import { BankModule } from './bank/bank.module';
import { CoursesModule } from './courses/courses.module';
import { DemoModule } from './demo/demo.module';
import { GradebookModule } from './gradebook/gradebook.module';
import { HttpModule } from './http/http.module';
import { InsightModule } from './insight/insight.module';
import { ProblemsModule } from './problems/problems.module';
import { ProgramsModule } from './programs/programs.module';
import { RegradesModule } from './regrades/regrades.module';
import { ReviewModule } from './review/review.module';
import { RosterModule } from './roster/roster.module';
import { SetsModule } from './sets/sets.module';
import { Settings } from './settings';
import { SimulationModule } from './simulation/simulation.module';
import { SubmissionsModule } from './submissions/submissions.module';
import { SystemModule } from './system/system.module';

@Module({
  imports: [
    AccountsModule,
    BankModule,
    CoursesModule,
    DemoModule,
    GradebookModule,
    HttpModule,
    InsightModule,
    ProblemsModule,
    ProgramsModule,
    RegradesModule,
    ReviewModule,
    RosterModule,
    SetsModule,
    SimulationModule,
    SubmissionsModule,
    SystemModule,
  ],
})
export class ApiModule {
  static using(database: Database, queues: Queues, settings: Settings): DynamicModule {
    const providers = [
      { provide: Database, useValue: database },
      { provide: Queues, useValue: queues },
      { provide: Settings, useValue: settings },
    ];
    return { module: ApiModule, global: true, providers, exports: providers };
  }
}
