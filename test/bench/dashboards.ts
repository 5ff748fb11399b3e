// Staff's pages over HTTP, on a course of 2,000 students and 500,000 submissions and on a tenth of
// it, each in a server of its own. The requests take turns, and each keeps its best time. An export's
// memory is the most that the server's live data rose, sampled after full collections in a run of its own.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Installation, ROOT, type TestClient } from '../e2e/harness';
import { loadCourse, SUBMISSIONS_EACH } from './large-course';

const STUDENTS = 2000;
const ROUNDS = 7;
const TARGET_MS = 300;
/** Ten times the data may take ten times as long, give or take the machine's noise. */
const MOST_GROWTH = 12;
const MOST_RISE_MB = 5;

const SET = '/sets/set-5';
const PAGES: Record<string, string> = {
  'gradebook, 50 students by 80 problems': '/gradebook',
  'gradebook, sorted by total': '/gradebook?sort=points&order=desc&offset=100',
  'gradebook, by set and searched': '/gradebook?by=set&search=simulated+a',
  'heat map, 200 students': '/gradebook?set=set-5&limit=200',
  'overview of all sets': '/insight',
  "a set's statistics and warnings": `${SET}/insight`,
  diagnoses: `${SET}/insight/diagnoses`,
  'unexplained answers': `${SET}/insight/unexplained`,
  'stuck students of a set': '/insight/stuck?set=set-5',
  'stuck students of the course': '/insight/stuck',
  'queue health': '/insight/queue',
  submissions: '/submissions',
  'submissions of a set': '/submissions?set=set-5',
  'submissions of the oldest set': '/submissions?set=set-1',
  'submissions that count': '/submissions?counted=true',
  'submissions of a set that do not count': '/submissions?set=set-5&counted=false',
  'submissions that count, with a diagnosis': '/submissions?set=set-5&diagnosis=added&counted=true',
  'failed submissions': '/submissions?status=failed',
  'submissions of a problem': '/submissions?problem=p-2-1',
  'submissions, page 200': '/submissions?offset=10000',
  'submissions of a section': '/submissions?section=Group+3',
  'submissions with a diagnosis': '/submissions?set=set-5&problem=p-5-1&part=a&diagnosis=added',
  'review queue': '/review',
  'regrade requests': '/regrade-requests',
  'audit trail': '/audit',
  roster: '/members',
  sections: '/sections',
  'problem bank': '/problems',
  sets: '/sets',
  extensions: `${SET}/extensions`,
};
const EXPORTS: Record<string, string> = {
  'CSV export': '/gradebook.csv',
  'XLSX export': '/gradebook.xlsx',
};

interface Measured {
  ms: Record<string, number>;
  riseMb: Record<string, number>;
}

async function timed(client: TestClient, path: string): Promise<number> {
  const started = performance.now();
  const response = await client.raw('GET', path);
  const body = await response.arrayBuffer();
  if (!response.ok) throw new Error(`${path}: ${Buffer.from(body).toString()}`);
  return performance.now() - started;
}

async function liveMb(server: ChildProcess): Promise<number> {
  server.kill('SIGUSR2');
  for (;;) {
    const [, bytes] = /live bytes (\d+)/.exec(String(await once(server.stdout!, 'data'))) ?? [];
    if (bytes) return Number(bytes) / 2 ** 20;
  }
}

async function riseDuring(server: ChildProcess, work: () => Promise<unknown>): Promise<number> {
  const before = await liveMb(server);
  let [most, isOver] = [before, false];
  const working = work().finally(() => (isOver = true));
  while (await sleep(30).then(() => !isOver)) most = Math.max(most, await liveMb(server));
  await working;
  return most - before;
}

async function measure(students: number): Promise<Measured> {
  const cotes = new Installation('postgres');
  try {
    const NODE_OPTIONS = `--require "${join(ROOT, 'test/bench/live-memory.cjs')}"`;
    await cotes.start({ COTES_SWEEP_SECONDS: '60', NODE_OPTIONS });
    const { slug, instructor, student } = await loadCourse(cotes, students);
    const { ms, riseMb }: Measured = { ms: {}, riseMb: {} };
    const time = async (name: string, path: string, client = instructor): Promise<void> => {
      ms[name] = Math.min(ms[name] ?? Infinity, await timed(client, `/courses/${slug}${path}`));
    };
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, path] of Object.entries(PAGES)) await time(name, path);
      await time("a student's sets", '/sets', student);
    }
    for (const [name, path] of Object.entries(EXPORTS)) {
      for (let round = 0; round < 3; round++) await time(name, path);
      riseMb[name] = await riseDuring(cotes.server.child, () => time(name, path));
    }
    return { ms, riseMb };
  } finally {
    await cotes.stop();
  }
}

export async function dashboards(): Promise<boolean> {
  const sizes = [STUDENTS / 10, STUDENTS];
  const [small, large] = [await measure(sizes[0]), await measure(sizes[1])];
  const headings = sizes.map(
    (size) => `${size} students, ${(size * SUBMISSIONS_EACH).toLocaleString('en')} submissions`,
  );
  console.log(
    `| request | ${headings.join(' | ')} | growth | target |\n| --- | --: | --: | --: | --- |`,
  );
  const verdicts = Object.keys(large.ms).map((name) => {
    const growth = large.ms[name] / small.ms[name];
    const isQuick = name in EXPORTS || large.ms[name] <= TARGET_MS;
    const isMet = isQuick && growth <= MOST_GROWTH && !(large.riseMb[name] > MOST_RISE_MB);
    const cells = [small, large].map(({ ms, riseMb }) =>
      name in riseMb
        ? `${ms[name].toFixed(0)} ms, +${riseMb[name].toFixed(1)} MB`
        : `${ms[name].toFixed(0)} ms`,
    );
    console.log(
      `| ${name} | ${cells.join(' | ')} | ${growth.toFixed(1)} | ${isMet ? 'met' : 'missed'} |`,
    );
    return isMet;
  });
  return verdicts.every(Boolean);
}
