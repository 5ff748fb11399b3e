// The one client of both contenders. It is bare node:http, as it shares their processors, and the
// more it used of them the more alike they would look.
import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { API_PREFIX } from '@cotes/contracts';
import type { Student } from './students';

/** Under the server's own limit, so that no request goes out on a connection that is closing. */
const IDLE_MS = 60_000;

export class Driver {
  private readonly agent = new Agent({ keepAlive: true, maxFreeSockets: 5000, timeout: IDLE_MS });
  private readonly port: string;
  private readonly sent = new Map<Student, number>();

  constructor(origin: string) {
    this.port = new URL(origin).port;
  }

  close() {
    this.agent.destroy();
  }

  submit(student: Student) {
    const count = this.sent.get(student) ?? 0;
    this.sent.set(student, count + 1);
    return this.send(student, student.path, student.bodies[count % student.bodies.length]);
  }

  /** Milliseconds from sending a submission to holding its report. */
  async graded(student: Student): Promise<number> {
    const started = performance.now();
    let answer = await this.submit(student);
    while (answer.status === 'queued' || answer.status === 'running') {
      answer = await this.send(student, `${API_PREFIX}/submissions/${answer.id}?wait=50`);
    }
    if (answer.status !== 'graded') throw new Error(`Not graded: ${JSON.stringify(answer)}`);
    return performance.now() - started;
  }

  /** All at once, each sending again as soon as a report comes, while `goesOn` says so. */
  async rush(students: Student[], goesOn: (done: number) => boolean): Promise<number[]> {
    const times: number[] = [];
    await Promise.all(
      students.map(async (student) => {
        for (let done = 0; goesOn(done); done++) times.push(await this.graded(student));
      }),
    );
    return times;
  }

  /** At a steady pace, however slow the answers are. */
  async trickle(students: Student[], count: number, everyMs: number): Promise<number[]> {
    return Promise.all(
      Array.from({ length: count }, (_, i) =>
        sleep(i * everyMs).then(() => this.graded(students[i % students.length])),
      ),
    );
  }

  private send({ token }: Student, path: string, body?: string) {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    const method = body ? 'POST' : 'GET';
    const { agent, port } = this;
    return new Promise<{ id: string; status: string | number }>((resolve, reject) => {
      request({ host: '127.0.0.1', port, agent, method, path, headers }, (response) => {
        let text = '';
        response.setEncoding('utf8').on('data', (chunk) => (text += chunk));
        response.on('end', () => resolve(JSON.parse(text)));
      })
        .on('error', reject)
        .end(body);
    });
  }
}
