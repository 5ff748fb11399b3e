// How long a steady trickle of submissions waits for its reports, alone and beside others' load.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Backend } from '../../e2e/harness';
import { Driver } from './driver';
import { Server } from './servers';
import { enrolProgrammers, enrolStudents } from './students';
import { percentiles, type Row, tabulate } from './table';

const STUDENTS = 200;
const PROGRAMMERS = 30;
const FLOOD = { connections: 50, programs: 400 };
const BUILD_UP_MS = 1000;
const TARGET = { slowdownByPrograms: 3, floodedMs: 1000 };

/** Measures once the load has built up, and then lets the load end. */
async function beside(
  load: (goesOn: () => boolean) => Promise<unknown>,
  measure: () => Promise<number[]>,
) {
  let isOver = false;
  const measuring = sleep(BUILD_UP_MS)
    .then(measure)
    .finally(() => (isOver = true));
  const [times] = await Promise.all([measuring, load(() => !isOver)]);
  return percentiles(times);
}

async function rows(server: Server, driver: Driver): Promise<Row[]> {
  const [flooder, ...students] = await enrolStudents(server, 1 + STUDENTS);
  await driver.rush(students, (done) => done < 10);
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

async function measure(backend: Backend): Promise<Row[]> {
  const server = new Server();
  try {
    await server.start('cotes', backend);
    const driver = new Driver(server.origin);
    return await rows(server, driver).finally(() => driver.close());
  } finally {
    await server.stop();
  }
}

export function waits(): Promise<boolean> {
  return tabulate(['answers', 'other load', 'p50, ms', 'p99, ms', 'p99 over idle'], measure);
}
