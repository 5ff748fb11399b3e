export { startWorker, type WorkerOptions } from './worker.module';
