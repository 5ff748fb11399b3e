// Sustained graded submissions per second on lab-simpson, from source to stored report, as a ratio
// to a cold, unjailed Python process with NumPy per submission. The programs are the lab's model
// solutions, and each must earn full marks. Every contender keeps one job per core in flight. They
// take turns in short rounds, and each one's best round counts. Start-up and the self-test are left
// out. `program-memory` compares peak memory in the two halves of 5,000 submissions in mixed languages.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { text } from 'node:stream/consumers';
import type { ProgramLanguage } from '@cotes/contracts';
import { grade, prepare } from '@cotes/grading';
import { drawValues, loadProblem, type PartOf } from '@cotes/problems';
import { Sandbox } from '@cotes/sandbox';

const TARGETS: Record<ProgramLanguage, number> = {
  javascript: 10,
  typescript: 10,
  python: 4,
  c: 0.8,
  octave: 0.8,
  java: 0.5,
};
const ROUNDS = 4;
const ROUND_MILLISECONDS = 1500;
const SUBMISSIONS = 5000;
const MAX_GROWTH = 1.25;

const problem = loadProblem('lab-simpson');
const prepared = prepare(problem, drawValues(problem));
const { solutions } = problem.parts[0] as PartOf<'code'>;

let serial = 0;

/** One submission. Each has a source of its own, so that no cache could serve it. */
async function submit(sandbox: Sandbox, language: ProgramLanguage): Promise<void> {
  const mark = language === 'python' || language === 'octave' ? '#' : '//';
  const source = `${solutions[language]}\n${mark} ${serial++}\n`;
  const report = await grade(prepared, { code: { language, source } }, { sandbox });
  const stored = JSON.stringify(report);
  if (report.points !== report.maxPoints) throw new Error(`A model solution lost marks: ${stored}`);
}

/** It starts, imports NumPy and runs the model solution once, which is less than grading takes. */
async function baseline(): Promise<void> {
  const script = `import numpy as np\n${solutions.python}\nprint(simpson(np.exp, 0.0, 1.0, 64))`;
  // A session of its own, as each jail has: the scheduler may share processors out by session.
  const child = spawn('/usr/bin/python3', ['-c', script], { detached: true });
  const [stdout] = await Promise.all([text(child.stdout), once(child, 'close')]);
  if (!(Math.abs(Number(stdout) - (Math.E - 1)) < 1e-8)) throw new Error(`Python gave ${stdout}`);
}

/** Runs the task on every core until `more` says no, and gives the rate per second. */
async function rate(
  task: () => Promise<void>,
  more: (started: number) => boolean,
): Promise<number> {
  const start = performance.now();
  let started = 0;
  const lanes = Array.from({ length: availableParallelism() }, async () => {
    let finished = 0;
    for (; more(started); finished++) {
      started += 1;
      await task();
    }
    return (1000 * finished) / (performance.now() - start);
  });
  return (await Promise.all(lanes)).reduce((total, lane) => total + lane);
}

/** Resident megabytes of this process and all its descendants. */
function residentMegabytes(): number {
  const processes = readdirSync('/proc')
    .filter(Number)
    .flatMap((pid) => {
      try {
        const status = readFileSync(`/proc/${pid}/status`, 'utf8');
        const field = (name: string): number =>
          Number(new RegExp(`${name}:\\s*(\\d+)`).exec(status)?.[1] ?? 0);
        return [{ pid: Number(pid), parent: field('PPid'), kilobytes: field('VmRSS') }];
      } catch {
        return []; // it has just ended
      }
    });
  const below = (root: number): number =>
    processes.reduce(
      (total, { pid, parent, kilobytes }) =>
        total + (pid === root ? kilobytes : parent === root ? below(pid) : 0),
      0,
    );
  return below(process.pid) / 1024;
}

async function speed(sandbox: Sandbox, languages: ProgramLanguage[]): Promise<boolean> {
  const tasks = [baseline, ...languages.map((language) => () => submit(sandbox, language))];
  const best = tasks.map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [k, task] of tasks.entries()) {
      const end = performance.now() + ROUND_MILLISECONDS;
      best[k] = Math.max(best[k], await rate(task, () => performance.now() < end));
    }
  }
  console.log('| language | per second | ratio | target |\n| --- | --- | --- | --- |');
  console.log(`| cold, unjailed Python with NumPy | ${best[0].toFixed(1)} | 1 | |`);
  const met = languages.map((language, k) => {
    const ratio = best[k + 1] / best[0];
    console.log(
      `| ${language} | ${best[k + 1].toFixed(1)} | ${ratio.toFixed(2)} | ${TARGETS[language]} |`,
    );
    return ratio >= TARGETS[language];
  });
  return met.every(Boolean);
}

/** The slow languages keep the least between jobs, so they take one submission in 50 each. */
async function memory(sandbox: Sandbox, languages: ProgramLanguage[]): Promise<boolean> {
  const mix = languages.flatMap((language) =>
    Array<ProgramLanguage>(TARGETS[language] > 1 ? 16 : 1).fill(language),
  );
  const peaks = [0, 0];
  let sent = 0;
  await rate(
    async () => {
      const k = sent++;
      const half = k < SUBMISSIONS / 2 ? 0 : 1;
      if (k % 50 === 0) peaks[half] = Math.max(peaks[half], residentMegabytes());
      await submit(sandbox, mix[k % mix.length]);
    },
    (started) => started < SUBMISSIONS,
  );
  console.log('\n| submissions | peak resident MB, with child processes |\n| --- | --- |');
  console.log(
    `| first ${SUBMISSIONS / 2} | ${peaks[0].toFixed(0)} |\n| next ${SUBMISSIONS / 2} | ${peaks[1].toFixed(0)} |`,
  );
  return peaks[1] <= MAX_GROWTH * peaks[0];
}

function suite(measure: typeof speed): () => Promise<boolean> {
  return async () => {
    const sandbox = new Sandbox();
    try {
      const states = await sandbox.checkAll();
      for (const state of states)
        if (!state.available) console.log(`No ${state.language}: ${state.reason}`);
      const languages = states.filter(({ available }) => available).map(({ language }) => language);
      if (languages.includes('python')) return await measure(sandbox, languages);
      console.log('Skipped: this needs Python with NumPy.');
      return process.env.CI !== 'true';
    } finally {
      await sandbox.close();
    }
  };
}

export const programs = suite(speed);
export const programMemory = suite(memory);
