import { availableParallelism } from 'node:os';
import { type ProgramLanguage, programLanguageSchema, signatureSchema } from '@cotes/contracts';
import { parse } from '@cotes/expression';
import { KILLED, OUT_OF_TIME } from './jail/once';
import {
  brokenJail,
  jailRequirements,
  missingPackages,
  type Obstacle,
  unsupportedSystem,
} from './jail/self-test';
import { type Availability, type Job, type Run, SandboxError } from './job';
import { languages } from './languages';
import type { Runner, Task } from './languages/language';
import { limits } from './limits';
import { Gate } from './pool';
import { bindSizes } from './protocol/cases';
import { Transcript } from './protocol/transcript';

function sampleJob(language: ProgramLanguage): Job {
  return {
    program: { language, source: languages[language].sample },
    signature: {
      name: 'twice',
      parameters: [
        { name: 'f', type: 'function' },
        { name: 'x', type: 'real' },
      ],
      results: [{ name: 'y', type: 'real' }],
    },
    cases: [[{ variables: ['x'], body: parse('sqrt(x)') }, 9]],
  };
}

/** Checks the author's side of a job, since names from it are written into harnesses. */
function taskOf(job: Job): Task {
  const { language, source } = job.program;
  const { cpuSeconds = limits.cpuSeconds } = job;
  const forbid = job.forbid?.[language] ?? [];
  const issue = signatureSchema.safeParse(job.signature).error?.issues[0];
  if (issue) throw new SandboxError(`The signature is faulty: ${issue.message}.`);
  const odd = forbid.find((name) => !/^(\\|[A-Za-z_]\w*(\.[A-Za-z_]\w*)*)$/.test(name));
  if (odd !== undefined) throw new SandboxError(`"${odd}" is not the name of a routine.`);
  if (!(cpuSeconds > 0 && cpuSeconds <= limits.maxCpuSeconds)) {
    throw new SandboxError(
      `The time limit must be above 0 and at most ${limits.maxCpuSeconds} seconds.`,
    );
  }
  for (const args of job.cases) bindSizes(job.signature, args);
  // Editors add byte-order marks, and pages and PDFs turn indentation into no-break spaces.
  const plain = source
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replaceAll('\u00a0', ' ');
  return {
    ...job,
    program: { language, source: plain },
    forbid,
    cpuSeconds: Math.ceil(cpuSeconds),
  };
}

/** Runs students' programs in isolation. Nothing starts until it is needed. */
export class Sandbox {
  private readonly gate: Gate;
  private readonly runners = new Map<ProgramLanguage, Runner>();
  private readonly checks = new Map<ProgramLanguage, Promise<Availability>>();
  private readonly pending = new Set<Promise<unknown>>();
  private closed = false;

  /** `concurrency` is how many programs run at once; the others wait their turn. */
  constructor({ concurrency = availableParallelism() }: { concurrency?: number } = {}) {
    this.gate = new Gate(concurrency);
  }

  /** Throws only for a fault that is not the student's, such as a language that is unavailable. */
  async run(job: Job): Promise<Run> {
    const task = taskOf(job);
    return this.track(async () => {
      const state = await this.selfTest(job.program.language);
      if (state.available) return this.execute(task);
      throw new SandboxError(`This machine cannot run ${state.language}. ${state.reason}`);
    });
  }

  /** Whether a sample program runs here, isolated. A success is remembered. */
  check(language: ProgramLanguage): Promise<Availability> {
    return this.track(() => this.selfTest(language));
  }

  checkAll(): Promise<Availability[]> {
    return Promise.all(programLanguageSchema.options.map((language) => this.check(language)));
  }

  /** Lets the jobs already given finish, then ends every process and thread. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.allSettled(this.pending);
    await Promise.all([...this.runners.values()].map(async (runner) => runner.close?.()));
  }

  private async track<T>(work: () => Promise<T>): Promise<T> {
    if (this.closed) throw new SandboxError('The sandbox is closed.');
    const promise = work();
    this.pending.add(promise);
    return promise.finally(() => this.pending.delete(promise));
  }

  private selfTest(language: ProgramLanguage): Promise<Availability> {
    const check =
      this.checks.get(language) ??
      this.findObstacle(language).then((obstacle): Availability => {
        if (!obstacle) return { language, available: true };
        this.checks.delete(language);
        return { language, available: false, ...obstacle };
      });
    this.checks.set(language, check);
    return check;
  }

  private async findObstacle(language: ProgramLanguage): Promise<Obstacle | undefined> {
    try {
      const needs = languages[language].requirements?.();
      const obstacle =
        needs &&
        (unsupportedSystem() ??
          missingPackages({ ...jailRequirements, ...needs }) ??
          (await brokenJail()));
      if (obstacle) return obstacle;
      const {
        cases: [result],
        fault,
      } = await this.execute(taskOf(sampleJob(language)));
      if (result.status === 'returned' && result.value === 6) return undefined;
      return { reason: `A sample program failed: ${fault?.message ?? JSON.stringify(result)}` };
    } catch (error) {
      return { reason: (error as Error).message };
    }
  }

  private execute(task: Task): Promise<Run> {
    const { language, source } = task.program;
    const runner = this.runners.get(language) ?? languages[language].open();
    this.runners.set(language, runner);
    const attempt = async (last: boolean): Promise<Run> => {
      const transcript = new Transcript(task);
      if (Buffer.byteLength(source) > limits.sourceBytes) {
        transcript.stop({
          kind: 'compile',
          message: `The source is longer than ${limits.sourceBytes} bytes.`,
        });
        return transcript.finish(0);
      }
      const status = await runner.run(task, transcript);
      if (status !== KILLED || !transcript.cutShort) return transcript.finish(status);
      // A machine short of memory kills at random. A kill that repeats is the hard time limit.
      return last ? transcript.finish(OUT_OF_TIME) : attempt(true);
    };
    return this.gate.pass(() => attempt(false));
  }
}

/** Lends a sandbox for one piece of work. */
export async function withSandbox<T>(work: (sandbox: Sandbox) => Promise<T>): Promise<T> {
  const sandbox = new Sandbox();
  try {
    return await work(sandbox);
  } finally {
    await sandbox.close();
  }
}
