import { constants } from 'node:os';
import { type Listener, OUT_OF_TIME } from '../jail/once';
import { type Calls, type CaseResult, type Fault, type Job, type Run, SandboxError } from '../job';
import { limits } from '../limits';
import { isFunction } from './cases';
import { type HarnessRecord, readRecord, tidy } from './records';

/** A harness prints this byte after the top level and after each case. */
const SEPARATOR = 0x1e;
const NEWLINE = 0x0a;
/** A program that has printed this much in the case where time runs out was printing endlessly. */
const FLOOD_BYTES = 200_000;

type Outcome = Extract<HarnessRecord, { calls: unknown }>;

const meanings: Partial<Record<string, string>> = {
  SIGSEGV: 'Segmentation fault: the program used memory that is not its own.',
  SIGFPE: 'An integer was divided by zero.',
  SIGABRT: 'The program aborted.',
};

export function signalFault(signal: number): Fault | undefined {
  const [name] = Object.entries(constants.signals).find(([, each]) => each === signal) ?? [];
  if (!name) return undefined;
  return { kind: 'crash', message: meanings[name] ?? `The program was ended by ${name}.` };
}

const flood: Fault = { kind: 'output', message: 'The program printed too much.' };

/** Gathers what comes back from one run, within bounds and trusting none of it. */
export class Transcript implements Listener {
  /** What stopped the run. The first cause stands. */
  fault?: Fault;
  private stage: 'starting' | 'ready' | 'loaded' = 'starting';
  private readonly outcomes: Outcome[] = [];
  private partial: Buffer[] = [];
  private received = 0;
  private printedBytes = 0;
  /** What the top level printed, and then each case. */
  private readonly sections = [{ kept: [] as Buffer[], bytes: 0 }];

  constructor(private readonly job: Omit<Job, 'forbid'>) {}

  stop(fault: Fault): false {
    this.fault ??= fault;
    return false;
  }

  channel(chunk: Buffer): boolean {
    this.received += chunk.length;
    if (this.received > limits.resultBytes) {
      return this.stop({ kind: 'output', message: 'The results are too large.' });
    }
    let start = 0;
    for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      const line = Buffer.concat([...this.partial, chunk.subarray(start, end)]).toString();
      this.partial = [];
      if (this.fault) return false;
      if (!this.accept(readRecord(line))) {
        return this.stop({ kind: 'crash', message: 'The program wrote over its results.' });
      }
    }
    this.partial.push(chunk.subarray(start));
    return true;
  }

  printed(chunk: Buffer): boolean {
    for (let start = 0; ;) {
      const end =
        this.sections.length > this.job.cases.length + 1 ? -1 : chunk.indexOf(SEPARATOR, start);
      const piece = chunk.subarray(start, end < 0 ? chunk.length : end);
      const section = this.sections[this.sections.length - 1];
      const room = limits.keptBytes - section.bytes;
      if (room > 0) section.kept.push(Buffer.from(piece.subarray(0, room)));
      section.bytes += piece.length;
      if (end < 0) break;
      this.sections.push({ kept: [], bytes: 0 });
      start = end + 1;
    }
    this.printedBytes += chunk.length;
    return this.printedBytes <= limits.printedBytes || this.stop(flood);
  }

  /** Whether the exit status is all that there is to explain how the run ended. */
  get cutShort(): boolean {
    return !this.fault && (this.stage !== 'loaded' || this.outcomes.length < this.job.cases.length);
  }

  finish(status: number): Run {
    if (this.cutShort) this.stop(this.explain(status));
    const fault = this.fault && this.vet(this.fault);
    const cases = this.job.cases.map((_, k): CaseResult => {
      const outcome = this.outcomes.at(k);
      const seen = { calls: this.calls(k, outcome), printed: this.section(k + 1) };
      if (outcome && 'value' in outcome)
        return { status: 'returned', value: outcome.value, ...seen };
      if (outcome) return { status: 'failed', fault: this.vet(outcome.fault), ...seen };
      const underWay = this.stage === 'loaded' && k === this.outcomes.length;
      return fault && underWay
        ? { status: 'failed', fault, ...seen }
        : { status: 'skipped', ...seen };
    });
    return { cases, printed: this.section(0), ...(fault && { fault }) };
  }

  private accept(record: HarnessRecord | undefined): boolean {
    if (record === undefined) return false;
    if (typeof record === 'string') {
      if (this.stage !== (record === 'ready' ? 'starting' : 'ready')) return false;
      this.stage = record;
    } else if ('stop' in record) this.stop(record.stop);
    else if (this.stage === 'loaded' && this.cutShort) this.outcomes.push(record);
    else return false;
    return true;
  }

  private explain(status: number): Fault {
    if (this.stage === 'starting') {
      throw new SandboxError(
        `The harness did not start (status ${status}). ${this.section(0)}`.trim(),
      );
    }
    if (status === OUT_OF_TIME) {
      const flooding = this.sections[this.sections.length - 1].bytes > FLOOD_BYTES;
      return flooding ? flood : { kind: 'time', message: 'The program ran out of time.' };
    }
    return (
      signalFault(status - 128) ?? {
        kind: 'exit',
        message: `The program exited with status ${status}.`,
      }
    );
  }

  private vet({ kind, message, line = 0 }: Fault): Fault {
    const lines = this.job.program.source.trimEnd().split('\n').length;
    // A compiler may put "unexpected end" just past the last line.
    return { kind, message: tidy(message), ...(line > 0 && { line: Math.min(line, lines) }) };
  }

  private section(k: number): string {
    const { kept = [], bytes = 0 } = this.sections.at(k) ?? {};
    return tidy(Buffer.concat(kept).toString(), bytes > limits.keptBytes);
  }

  private calls(k: number, outcome: Outcome | undefined): Record<string, Calls> {
    if (!outcome) return {};
    const names = this.job.signature.parameters.filter(({ type }) => type === 'function');
    const entries = this.job.cases[k]
      .filter(isFunction)
      .map(({ variables: { length: width } }, slot) => {
        const [count, numbers] = outcome.calls.at(slot) ?? [0, []];
        const length = Math.floor(Math.min(numbers.length, limits.recordedNumbers) / (width || 1));
        const points = Array.from({ length }, (_, i) => numbers.slice(i * width, (i + 1) * width));
        return [names[slot].name, { count, points }] as const;
      });
    return Object.fromEntries(entries);
  }
}
