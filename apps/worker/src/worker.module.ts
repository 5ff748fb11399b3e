import { Database, Queues } from '@cotes/storage';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { GradingProcessor } from './grading/grading.processor';
import { ExampleRunsService } from './programs/example-runs.service';
import { SelfTestService } from './programs/self-test.service';
import { ChangesService } from './regrading/changes.service';
import { RegradingProcessor } from './regrading/regrading.processor';
import { ResultsService } from './regrading/results.service';
import { Settings } from './settings';
import { SweeperService } from './sweeping/sweeper.service';

export interface WorkerOptions extends Settings {
  database: Database;
  queues: Queues;
}

@Module({
  providers: [
    ChangesService,
    ExampleRunsService,
    GradingProcessor,
    SelfTestService,
    RegradingProcessor,
    ResultsService,
    SweeperService,
  ],
})
class WorkerModule {}

export function startWorker(options: WorkerOptions): Promise<{ close(): Promise<void> }> {
  const providers = [
    { provide: Database, useValue: options.database },
    { provide: Queues, useValue: options.queues },
    { provide: Settings, useValue: options },
  ];
  return NestFactory.createApplicationContext(
    { module: WorkerModule, providers },
    { logger: false, abortOnError: false },
  );
}
