// Deadline night, on loopback and on Linux. Simulated students submit over HTTP and wait for each
// report, against `cotes serve` and against the floor, a server on the same stack that grades nothing.
//
// In a rush the whole class sends at once, and again as soon as it has its reports. The contenders
// take turns, and each keeps its best round. Processor time and memory are those of Node, PostgreSQL
// and Redis together, without the client; memory is the most seen at the end of a round.
import type { Backend } from '../../e2e/harness';
import { Driver } from './driver';
import { Server } from './servers';
import { enrolStudents, type Student } from './students';
import { percentiles, type Row, tabulate } from './table';

const CLASSES = [200, 2000];
const SUBMISSIONS_A_ROUND = 4000;
const ROUNDS = 2;
const LEAST_SHARE_OF_FLOOR = 0.5;

interface Contender {
  server: Server;
  driver: Driver;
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
        share(ours) >= LEAST_SHARE_OF_FLOOR,
      ],
      [[size, 'Cotes, caches cold', ...cellsOf([first]), share([first]).toFixed(2)], true],
    );
  }
  return rows;
}

async function measure(backend: Backend): Promise<Row[]> {
  const servers = [new Server(), new Server()];
  try {
    await servers[0].start('floor', backend);
    await servers[1].start('cotes', backend);
    const [floor, cotes] = servers.map((server) => ({ server, driver: new Driver(server.origin) }));
    const rows = await rushes(
      floor,
      cotes,
      await enrolStudents(cotes.server, Math.max(...CLASSES)),
    );
    for (const { driver } of [floor, cotes]) driver.close();
    return rows;
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}

export function load(): Promise<boolean> {
  const measures = ['graded a second', 'p50, ms', 'p99, ms', 'CPU ms each', 'memory, MB'];
  return tabulate(['students', 'server', ...measures, 'share of floor'], measure);
}
