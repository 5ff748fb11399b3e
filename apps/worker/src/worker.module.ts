import { Database, Queues } from '@cotes/storage';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { GradingProcessor } from './grading/grading.processor';
import { Settings } from './settings';
import { SweeperService } from './sweeping/sweeper.service';

export interface WorkerOptions extends Settings {
  database: Database;
  queues: Queues;
}

@Module({ providers: [GradingProcessor, SweeperService] })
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
