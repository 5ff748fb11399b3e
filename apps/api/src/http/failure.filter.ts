import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import { Settings } from '../settings';
import { sendFailure } from './failures';

@Catch()
export class FailureFilter implements ExceptionFilter {
  constructor(private readonly settings: Settings) {}

  catch(error: unknown, host: ArgumentsHost): void {
    sendFailure(error, host.switchToHttp().getResponse(), this.settings.log);
  }
}
