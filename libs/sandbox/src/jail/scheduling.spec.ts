import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isSessionWorking } from './scheduling';

const children: ChildProcess[] = [];
afterAll(() => children.forEach((child) => child.kill('SIGKILL')));

async function session(script: string): Promise<number> {
  const child = spawn(process.execPath, ['-e', script], { detached: true });
  children.push(child);
  await once(child.stdout, 'data');
  return child.pid!;
}

(process.platform === 'linux' ? describe : describe.skip)('a session, on Linux', () => {
  const spin = 'require("fs").writeSync(1, "go"); for (;;);';

  it('works while any of its threads wants a processor', async () => {
    const pid = await session(`new (require("worker_threads").Worker)('${spin}', { eval: true })`);
    expect(isSessionWorking(pid)).toBe(true);
  });

  it('does not work while it sleeps, whatever its name says and others do', async () => {
    const pid = await session(
      'process.title = ") R 1 1 1"; console.log(); setTimeout(() => {}, 9e4)',
    );
    for (let i = 0; i < 100 && isSessionWorking(pid); i++) await sleep(100);
    expect(isSessionWorking(pid)).toBe(false);
  });
});
