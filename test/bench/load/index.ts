// Deadline night, on loopback and on Linux. Simulated students submit over HTTP and wait for each
// report, against `cotes serve` and against the floor, a server on the same stack that grades nothing.
//
// In a rush the whole class sends at once, and again as soon as it has its reports. The contenders
// take turns, and each keeps its best round. Processor time and memory are those of Node, PostgreSQL
// and Redis together, without the client; memory is the most seen at the end of a round.
//
// Waits are those of a steady trickle of submissions, alone and beside others' load.
import type { Backend } from '../../e2e/harness';
import { Driver } from './driver';
import { Server } from './servers';
import { enrolProgrammers, enrolStudents, type Student } from './students';

const CLASSES = [200, 2000];
const SUBMISSIONS_A_ROUND = 4000;
const ROUNDS = 2;
const PROGRAMMERS = 30;
const FLOOD = { connections: 50, programs: 400 };
const TARGET = { shareOfFloor: 0.5, slowdownByPrograms: 3, floodedMs: 1000 };

const BACKENDS: Record<Backend, string> = { postgres: 'PostgreSQL', redis: 'Redis' };

interface Contender {
  server: Server;
  driver: Driver;
}

/** A line of a table, and whether it meets its target. */
type Row = [cells: (string | number)[], met: boolean];

function percentiles(times: number[]) {
  const sorted = times.toSorted((a, b) => a - b);
  return [0.5, 0.99].map((share) => sorted[Math.ceil(share * sorted.length) - 1]);
}

async function round({ server, driver }: Contender, students: Student[], each: number) {
  const [started, used] = [performance.now(), server.processorMs()];
  const times = await driver.rush(students, (done) => done < each);
  const rate = (1000 * times.length) / (performance.now() - started);
  const processorMs = (server.processorMs() - used) / times.length;
  return { rate, times, processorMs, memoryMb: server.memoryMb() };
}

async function rushes(floor: Contender, cotes: Contender, everyone: Student[]): Promise<Row[]> {
  type Round = Awaited<ReturnType<typeof round>>;
  const best = (rounds: Round[]) => rounds.reduce((a, b) => (b.rate > a.rate ? b : a));
  const cellsOf = (rounds: Round[]) => {
    const { rate, times, processorMs } = best(rounds);
    const memoryMb = Math.max(...rounds.map((each) => each.memoryMb));
    return [rate, ...percentiles(times), processorMs.toFixed(2), memoryMb];
  };
  const rows: Row[] = [];
  for (const size of CLASSES) {
    const students = everyone.slice(0, size);
    const each = SUBMISSIONS_A_ROUND / size;
    await round(floor, students, 1);
    const first = await round(cotes, students, 1);
    const [floors, ours]: Round[][] = [[], []];
    for (let i = 0; i < ROUNDS; i++) {
      floors.push(await round(floor, students, each));
      ours.push(await round(cotes, students, each));
    }
    const share = (rounds: Round[]) => best(rounds).rate / best(floors).rate;
    rows.push(
      [[size, 'floor', ...cellsOf(floors), ''], true],
      [
        [size, 'Cotes', ...cellsOf(ours), share(ours).toFixed(2)],
        share(ours) >= TARGET.shareOfFloor,
      ],
      [[size, 'Cotes, caches cold', ...cellsOf([first]), share([first]).toFixed(2)], true],
    );
  }
  return rows;
}

/** Measures while the load runs, and then lets the load end. */
async function beside(
  load: (goesOn: () => boolean) => Promise<unknown>,
  measure: () => Promise<number[]>,
) {
  let isOver = false;
  const measuring = measure().finally(() => (isOver = true));
  const [times] = await Promise.all([measuring, load(() => !isOver)]);
  return percentiles(times);
}

async function waits(
  { server, driver }: Contender,
  [flooder, ...students]: Student[],
): Promise<Row[]> {
  const [programFlooder, ...programmers] = await enrolProgrammers(server, 1 + PROGRAMMERS);
  await driver.rush(programmers, (done) => done < 2);
  const typed = () => driver.trickle(students, 400, 15);
  const programs = () => driver.trickle(programmers, 20, 150);
  const flood = (goesOn: () => boolean) =>
    Promise.all(
      Array.from({ length: FLOOD.connections }, async () => {
        while (goesOn()) await driver.submit(flooder);
      }),
    );

  const idle = percentiles(await typed());
  const saturated = await beside((goesOn) => driver.rush(programmers, goesOn), typed);
  const idlePrograms = percentiles(await programs());
  const flooded = await beside(flood, typed);
  await Promise.all(Array.from({ length: FLOOD.programs }, () => driver.submit(programFlooder)));
  const floodedPrograms = percentiles(await programs());

  const row = (
    what: string,
    load: string,
    times: number[],
    alone: number[],
    mostMs = Infinity,
  ): Row => [[what, load, ...times, (times[1] / alone[1]).toFixed(1)], times[1] <= mostMs];
  return [
    row('typed', 'none', idle, idle),
    row('typed', 'program queues saturated', saturated, idle, TARGET.slowdownByPrograms * idle[1]),
    row(
      'typed',
      `one student floods on ${FLOOD.connections} connections`,
      flooded,
      idle,
      TARGET.floodedMs,
    ),
    row('programs', 'none', idlePrograms, idlePrograms),
    row(
      'programs',
      `one student has sent ${FLOOD.programs} programs`,
      floodedPrograms,
      idlePrograms,
      TARGET.floodedMs,
    ),
  ];
}

async function measure(backend: Backend): Promise<Row[][]> {
  const servers = [new Server(), new Server()];
  try {
    await servers[0].start('floor', backend);
    await servers[1].start('cotes', backend);
    const [floor, cotes] = servers.map((server) => ({ server, driver: new Driver(server.origin) }));
    const students = await enrolStudents(cotes.server, Math.max(...CLASSES));
    const tables = [await rushes(floor, cotes, students), await waits(cotes, students)];
    for (const { driver } of [floor, cotes]) driver.close();
    return tables.map((rows) => rows.map(([cells, met]) => [[BACKENDS[backend], ...cells], met]));
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}

function print(headings: string[], rows: Row[]) {
  const line = (cells: Row[0]) =>
    `| ${cells.map((cell) => (typeof cell === 'number' ? Math.round(cell).toLocaleString('en') : cell)).join(' | ')} |`;
  const lines = [headings, headings.map(() => '---'), ...rows.map(([cells]) => cells)].map(line);
  console.log(`${lines.join('\n')}\n`);
}

export async function load(): Promise<boolean> {
  const measured = [await measure('postgres'), await measure('redis')];
  const [rushed, waited] = [0, 1].map((table) => measured.flatMap((tables) => tables[table]));
  const times = ['p50, ms', 'p99, ms'];
  print(
    [
      'queue',
      'students',
      'server',
      'graded a second',
      ...times,
      'CPU ms each',
      'memory, MB',
      'share of floor',
    ],
    rushed,
  );
  print(['queue', 'answers', 'other load', ...times, 'p99 over idle'], waited);
  const missed = [...rushed, ...waited].filter(([, met]) => !met);
  for (const [cells] of missed) console.log(`Missed its target: ${cells.slice(0, 3).join(', ')}.`);
  return missed.length === 0;
}
