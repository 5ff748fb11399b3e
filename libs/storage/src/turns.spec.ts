import { setImmediate as tick } from 'node:timers/promises';
import { Turns } from './turns';

it('runs a few at once for each key, in order, and goes on after a failure', async () => {
  const turns = new Turns(2);
  const started: string[] = [];
  const fail: Record<string, (error: Error) => void> = {};
  const take = (key: string, name: string) =>
    turns
      .take(key, () => {
        started.push(name);
        return new Promise((_resolve, reject) => (fail[name] = reject));
      })
      .catch((error) => error.message);

  const [first] = ['a1', 'a2', 'a3', 'a4'].map((name) => take('a', name));
  void take('b', 'b1');
  await tick();
  expect(started).toEqual(['a1', 'a2', 'b1']);
  fail.a1(new Error('broken'));
  expect(await first).toBe('broken');
  await tick();
  expect(started).toEqual(['a1', 'a2', 'b1', 'a3']);
});

it('follows a limit that changes', async () => {
  let most = 1;
  const turns = new Turns(() => most);
  const ends: (() => void)[] = [];
  for (let i = 0; i < 6; i++)
    void turns.take('a', () => new Promise<void>((end) => ends.push(end)));
  const startedAfter = async (limit: number, ending: number) => {
    await tick();
    most = limit;
    ends[ending]();
    await tick();
    return ends.length;
  };
  expect(await startedAfter(3, 0)).toBe(4);
  expect(await startedAfter(2, 1)).toBe(4);
  expect(await startedAfter(2, 2)).toBe(5);
});
