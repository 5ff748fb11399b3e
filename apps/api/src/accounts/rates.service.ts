import { setTimeout as sleep } from 'node:timers/promises';
import type { Route } from '@cotes/contracts';
import { Turns } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Settings } from '../settings';
import { ThrottleService, tooMany } from './throttle.service';

/** One account's requests of one kind, in the current minute. */
interface Tally {
  /** By all processes, when this one last reported. */
  reported: number;
  unreported: number;
  /** On this process's monotonic clock. */
  resetsAt: number;
}

const WINDOW_SECONDS = 60;
/** A process reports once it has seen this share of a limit, which ordinary use never reaches. */
const REPORTED_SHARE = 1 / 20;
/** Refusals go out one by one at this pace, which slows a client that ignores Retry-After. */
const REFUSAL_MS = 10;

/** Limits per account, since a whole campus may share one address. */
@Injectable()
export class RatesService {
  private readonly tallies = new LRUCache<string, Tally>({ max: 100_000 });
  private readonly refusals = new Turns(1);

  constructor(
    private readonly throttle: ThrottleService,
    private readonly settings: Settings,
  ) {}

  /** Counts one request, and refuses with 429 once the minute holds too many of its kind. */
  async spend(userId: string, { rate, method }: Route): Promise<void> {
    const kind = rate ?? (method === 'GET' ? 'reads' : 'changes');
    const limit = this.settings.rates[kind];
    const key = `${kind} ${userId}`;
    const tally = this.tallyOf(key);
    let spent = tally.reported + ++tally.unreported;
    // The request that reaches the limit reports too, so that the other processes learn of it.
    if (spent === limit || (spent < limit && tally.unreported >= limit * REPORTED_SHARE)) {
      spent = await this.report(key, tally);
    }
    if (spent <= limit) return;
    await this.refusals.take(userId, () => sleep(REFUSAL_MS));
    const retryAfter = Math.max(1, Math.ceil((tally.resetsAt - performance.now()) / 1000));
    throw tooMany(`The limit is ${limit} ${kind} a minute.`, retryAfter);
  }

  private tallyOf(key: string): Tally {
    const now = performance.now();
    const current = this.tallies.get(key);
    if (current && current.resetsAt > now) return current;
    const fresh = { reported: 0, unreported: 0, resetsAt: now + 1000 * WINDOW_SECONDS };
    this.tallies.set(key, fresh);
    return fresh;
  }

  private async report(key: string, tally: Tally): Promise<number> {
    const count = tally.unreported;
    tally.reported += count;
    tally.unreported = 0;
    const { spent, secondsLeft } = await this.throttle.add(key, count, WINDOW_SECONDS);
    tally.reported = Math.max(tally.reported, spent);
    tally.resetsAt = performance.now() + 1000 * secondsLeft;
    return spent;
  }
}
